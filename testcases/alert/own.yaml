# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: alert/own
title: The user raises an emergency alert, and cancels it
origin: {kind: derived, from: TS 24.379 12.1.1.1}
role: alerting user
covers: [TS 23.379 10.6.2.6.3, TS 24.379 12.1.1.1, TS 24.379 12.1.1.2]
requires: [emergency-alert]

purposes:
  1: Sends the alert with its location, and takes the receipt.
  2: Cancels the alert, and takes the receipt.

steps:
  - {st: 1, user: emergency-alert, group: $groups.a}
  - {st: 2, procedure: alert-raised, tp: 1, verdict: P}
  - {st: 3, check: own-alert, level: advice, tp: 1, verdict: P}
  - {st: 4, procedure: cancel-alert, with: {client: $step.2.1/mcptt-info/mcptt-client-id}, tp: 2, verdict: P}
  - {st: 5, check: own-alert, answer: no, level: advice, tp: 2, verdict: P}
