# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/cancel-caller
title: The user gives up a group call before it is answered
origin: {kind: derived, from: TS 24.379 6.2.4.1 and RFC 3261 9.1}
role: caller
covers: [TS 23.379 10.6.2.3.1.1]
requires: [group-call, floor-control]

purposes:
  1: Cancels its INVITE, and acknowledges the 487.

steps:
  - {st: 1, procedure: co-group-invite}
  - {st: 2, user: end-call, group: $groups.a, delay: $timers.ringing, tp: 1}
  - {st: 3, expect: CANCEL, tp: 1, verdict: P}
  - {st: 4, send: 200, to: CANCEL, tp: 1}
  - {st: 5, send: 487, to: INVITE, tp: 1}
  - {st: 6, expect: ACK, clause: RFC 3261 17.1.1.3, tp: 1, verdict: P}
