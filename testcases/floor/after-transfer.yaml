# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: floor/after-transfer
title: Floor control in a call that was transferred
origin: {kind: derived, from: TS 23.379 10.7.6.2.1 and TS 24.380 6.2.4}
role: transferred user
covers: [TS 23.379 10.7.6.2.1, TS 23.379 10.9.1]
requires: [transfer, floor-control]
conditions: [MANUAL]

purposes:
  1: Asks for the floor in the new call, and acknowledges the grant.
  2: Speaks to the new target until the user lets go, and then releases the floor.

not-checked:
  - A client whose new call has no floor control, which no confirmed rule forbids; the verdict is then INCONC.

preamble:
  - {st: P1, procedure: co-private-call}
  - {st: P2, procedure: floor-turn}
  - {st: P3, procedure: call-is-transferred, conditions: [WITH_MEDIACONTROL]}
  - {st: P4, procedure: new-call-succeeds, dialog: transferred, with: {result: transfer/result}}
  - {st: P5, procedure: ct-release}

steps:
  - {st: 1, procedure: floor-talk, dialog: transferred, tp: 1, verdict: P}
  - {st: 2, expect: RTP, dialog: transferred, packets: 10, clause: TS 24.380 6.2.4.5.2, tp: 2, verdict: P}
  - {st: 3, procedure: floor-release, dialog: transferred, tp: 2, verdict: P}
  - {st: 4, procedure: no-speech, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release, dialog: transferred}
