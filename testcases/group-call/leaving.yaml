# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/leaving
title: The user leaves a group call while speaking
origin: {kind: derived, from: TS 24.379 6.2.4.1 and TS 24.380 6.2.4.7}
role: called user
covers: [TS 23.379 10.6.2.3.1.1]
requires: [group-call, floor-control, auto-answer]

purposes:
  1: Leaves with a BYE to the session identity.
  2: Stops speaking once it has left.

preamble:
  - {st: P1, procedure: ct-group-call}
  - {st: P2, procedure: floor-talk}
  - {st: P3, expect: RTP, packets: 5}

steps:
  - {st: 1, procedure: co-leave, tp: 1, verdict: P}
  # The pause lets packets that are on their way arrive.
  - {st: 2, expect: RTP, delay: 500ms, within: 2s, clause: TS 24.380 6.2.4.7, tp: 2, verdict: F}
