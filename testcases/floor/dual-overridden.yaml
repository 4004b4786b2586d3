# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: floor/dual-overridden
title: A second talker overrides the user without a revocation
origin: {kind: derived, from: TS 24.380 6.2.4.5 and 6.3.6}
role: floor participant
covers: [TS 23.379 10.9.1]
requires: [group-call, floor-control, dual-floor, auto-answer]

purposes:
  1: Goes on speaking when a second talker takes the floor too.
  2: Goes on speaking when that talker's turn ends, and releases the floor when the user lets go.

not-checked:
  - Whether the client plays the second talker while its user speaks.

preamble:
  - {st: P1, procedure: ct-group-call}
  - {st: P2, procedure: floor-talk}

steps:
  - {st: 1, send: floor/taken, conditions: [DUAL], tp: 1}
  - {st: 2, expect: RTP, delay: 500ms, packets: 10, clause: TS 24.380 6.2.4.5.8, tp: 1, verdict: P}
  - {st: 3, send: floor/idle, conditions: [DUAL], tp: 2}
  - {st: 4, expect: RTP, delay: 500ms, packets: 10, clause: TS 24.380 6.2.4.5.7, tp: 2, verdict: P}
  - {st: 5, procedure: floor-release, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
