# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/alert-not-authorised
title: The server allows an emergency group call, but not its alert
origin: {kind: derived, from: TS 24.379 10.1.1.2.1.1 and 6.2.8.1}
role: caller
covers: [TS 23.379 10.6.2.6.1]
requires: [group-call, floor-control, emergency-call, emergency-call-with-alert]

purposes:
  1: Makes an emergency call with an alert and a location report.
  2: Answers the INFO that refuses the alert, and keeps the emergency call.

not-checked:
  - What a location report holds.

steps:
  - {st: 1, user: group-call, group: $groups.a, emergency: true, alert: true, tp: 1}
  - {st: 2, expect: group/invite, conditions: [EMERGENCY], fields: {mcptt-info/alert-ind: true}, tp: 1, verdict: P}
  - {st: 3, send: ss/success-with-warning, with: {warning: 149 SIP INFO request pending}, tp: 1}
  - {st: 4, expect: ACK, clause: RFC 3261 13.2.2.4, tp: 1, verdict: P}
  - {st: 5, send: group/alert-refusal, tp: 2}
  - {st: 6, expect: 200, tp: 2, verdict: P}
  - {st: 7, procedure: floor-turn, conditions: [EMERGENCY], tp: 2, verdict: P}
  - {st: 8, procedure: ct-release, tp: 2, verdict: P}
