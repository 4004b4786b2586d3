# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: alert/refused
title: The server refuses an emergency alert, and later its cancel
origin: {kind: derived, from: TS 24.379 12.1.1.1}
role: alerting user
covers: [TS 23.379 10.6.2.6.3, TS 24.379 12.1.1.1, TS 24.379 12.1.1.2]
requires: [emergency-alert]

purposes:
  1: Has no alert out after a refusal, so that the user can raise one.
  2: Keeps the alert when its cancel is refused, by a 403 or by the receipt, so that the user can cancel again.

steps:
  - {st: 1, user: emergency-alert, group: $groups.a}
  - {st: 2, expect: alert/raise}
  - {st: 3, send: alert/refusal, to: 2}
  - {st: 4, check: alert-refused, level: advice, tp: 1, verdict: P}
  - {st: 5, user: emergency-alert, group: $groups.a, tp: 1}
  - {st: 6, procedure: alert-raised, tp: 1, verdict: P}
  - {st: 7, user: cancel-emergency-alert, group: $groups.a}
  - {st: 8, expect: alert/cancel}
  - {st: 9, send: alert/refusal, to: 8, with: {alert: true}}
  - {st: 10, procedure: cancel-alert, with: {client: $step.2/mcptt-info/mcptt-client-id, alert: true}, tp: 2, verdict: P}
  - {st: 11, check: own-alert, level: advice, tp: 2, verdict: P}
  - {st: 12, procedure: cancel-alert, with: {client: $step.2/mcptt-info/mcptt-client-id}, tp: 2, verdict: P}
