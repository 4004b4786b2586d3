# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/rejoin
title: The user leaves a group call and goes back into it
origin: {kind: derived, from: TS 24.379 10.1.1.2.4.1}
role: group member
covers: [TS 23.379 10.6.2.3.1.1]
requires: [group-call, floor-control, rejoin, auto-answer]

purposes:
  1: Sends a new INVITE to the session identity of the call that it left.
  2: Has no floor after the re-join, and asks for it with a Floor Request.

not-checked:
  - A re-join on coming back into coverage, and one over a pre-established session.

preamble:
  - {st: 0A, procedure: ct-group-call}
  - {st: 0B, procedure: co-leave}

steps:
  - {st: 1, user: rejoin-call, group: $groups.a}
  - {st: 2, expect: rejoin, dialog: again, tp: 1, verdict: P}
  - {st: 3, send: 200, dialog: again}
  - {st: 4, expect: ACK, dialog: again, tp: 1, verdict: P}
  - {st: 5, procedure: floor-turn-after-another, dialog: again, tp: 2, verdict: P}
  - {st: 6, procedure: ct-release, dialog: again}

messages:
  rejoin:
    derive: group/invite
    clause: TS 24.379 10.1.1.2.4.1
    fields:
      Request-URI: $step.0A.2/Contact
      To: {present: true, clause: RFC 3261 8.1.1}
    strict:
      Answer-Mode: {any: true}
