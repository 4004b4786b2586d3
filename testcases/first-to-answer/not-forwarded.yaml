# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: first-to-answer/not-forwarded
title: The user tries to forward a first-to-answer call
origin: {kind: derived, from: TS 24.379 11.1.1.2.1.2 step 8}
role: called user
covers: [TS 23.379 10.15]
requires: [first-to-answer, floor-control, forwarding]

purposes:
  1: Does not forward it, and rings on.

preamble:
  - {st: 0, procedure: ct-private-call-manual, conditions: [RINGING_ONLY], with: {invite: first-to-answer/ss-invite}}

steps:
  - {st: 1, user: forward-call, target: $users.c, may-be-absent: true}
  - {st: 2, expect: forwarding/request, within: 3s, tp: 1, verdict: F, clause: TS 24.379 11.1.1.2.1.2}
  - {st: 3, procedure: ct-cancel, tp: 1, verdict: P}
