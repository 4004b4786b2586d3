# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: floor/voice
title: The client speaks only while it has the floor
origin: {kind: derived, from: TS 24.380 6.2.4}
role: floor participant
covers: [TS 23.379 10.9.1]
requires: [group-call, floor-control, auto-answer]

purposes:
  1: Does not speak before it has the floor.
  2: Does not speak when it is denied the floor, although the user is pressing.
  3: Sends AMR-WB to the negotiated port while it has the floor.
  4: Stops speaking when the user lets go.

not-checked:
  - What the client's speech sounds like, and whether it plays that of the SS.

steps:
  - {st: 1, procedure: ct-group-call, tp: 1, verdict: P}
  - {st: 2, procedure: no-speech, tp: 1, verdict: P}
  - {st: 3, procedure: floor-ask, tp: 2, verdict: P}
  - {st: 4, send: floor/deny, tp: 2}
  - {st: 5, procedure: no-speech, tp: 2, verdict: P}
  - {st: 6, user: ptt-release, may-be-absent: true, tp: 2}
  - {st: 7, procedure: floor-talk, tp: 3, verdict: P}
  - {st: 8, expect: RTP, packets: 10, clause: TS 24.380 6.2.4.5.2, tp: 3, verdict: P}
  - {st: 9, procedure: floor-release, with: {then: floor/taken}, tp: 4, verdict: P}
  - {st: 10, procedure: no-speech, tp: 4, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
