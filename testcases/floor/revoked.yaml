# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: floor/revoked
title: The floor is revoked while the user speaks
origin: {kind: derived, from: TS 24.380 6.2.4.5.4}
role: floor participant
covers: [TS 23.379 10.9.1]
requires: [group-call, floor-control, auto-answer]

purposes:
  1: When pre-empted, releases the floor and stops speaking, although the user is still pressing.
  2: Tells the user of a revocation.

preamble:
  - {st: P1, procedure: ct-group-call}
  - {st: P2, procedure: floor-talk}
  - {st: P3, expect: RTP, packets: 5}

steps:
  - {st: 1, send: floor/revoke, tp: 1}
  - {st: 2, expect: floor/release, clause: TS 24.380 6.2.4.5.4, tp: 1, verdict: P}
  - {st: 3, send: floor/taken, tp: 1}
  - {st: 4, procedure: no-speech, tp: 1, verdict: P}
  - {st: 5, check: floor-revoked, tp: 2, verdict: P}
  - {st: 6, user: ptt-release, may-be-absent: true, tp: 2}
  - {st: 7, send: floor/idle, tp: 2}
  - {st: 8, procedure: floor-talk, tp: 2, verdict: P}
  # This time the burst was too long.
  - {st: 9, procedure: floor-revoked, with: {cause: 2, then: floor/idle}, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
