# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: alert/area
title: The user enters an emergency alert area, and leaves it
origin: {kind: derived, from: TS 24.379 12.1.1.6}
role: alerting user
covers: [TS 23.379 10.6.2.6.3, TS 24.379 12.1.1.6]
requires: [emergency-alert, geographic-areas]

purposes:
  1: Raises an alert by itself on entering the area.
  2: Keeps the alert on leaving the area.

preamble:
  - {st: P1, user: select-group, group: $groups.a}

steps:
  - {st: 1, send: alert/area}
  - {st: 2, expect: 200, to: 1, tp: 1, verdict: P}
  - {st: 3, procedure: alert-raised, tp: 1, verdict: P}
  - {st: 4, send: alert/area, with: {inside: false}}
  - {st: 5, expect: 200, to: 4, tp: 2, verdict: P}
  - {st: 6, expect: alert/cancel, within: 3s, clause: TS 24.379 12.1.1.6, tp: 2, verdict: F}

postamble:
  - {st: Z1, procedure: cancel-alert, with: {client: $step.3.1/mcptt-info/mcptt-client-id}}
