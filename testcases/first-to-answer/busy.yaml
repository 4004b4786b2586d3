# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: first-to-answer/busy
title: A first-to-answer call finds the user in another call
origin: {kind: derived, from: TS 24.379 11.1.1.2.1.2 step 8}
role: called user
covers: [TS 23.379 10.15]
requires: [private-call, first-to-answer, floor-control]

purposes:
  1: Answers 486, and keeps the call that the user is in.

preamble:
  - {st: 0, procedure: ct-private-call-manual, with: {peer: $users.c}}

steps:
  - {st: 1, send: first-to-answer/ss-invite, dialog: second, delay: $timers.ringing}
  - {st: 2a1, expect: 100, dialog: second, optional: true}
  - {st: 3, expect: 486, dialog: second, tp: 1, verdict: P, clause: TS 24.379 11.1.1.2.1.2}
  - {st: 4, send: ACK, dialog: second}
  - {st: 5, procedure: call-stays-up, tp: 1, verdict: P}
