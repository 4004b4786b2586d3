# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: floor/queued
title: A request waits in the queue
origin: {kind: derived, from: TS 24.380 6.2.4.9}
role: floor participant
covers: [TS 23.379 10.9.1]
requires: [group-call, floor-control, floor-queueing, auto-answer]

purposes:
  1: Does not speak while its request is queued.
  2: Speaks once the floor is granted and the user takes it.
  3: Tells the user when a queued request is denied.

not-checked:
  - T132, since a client whose user holds the button may take a queued grant by itself.

preamble:
  - {st: P1, procedure: ct-group-call}
  - {st: P2, send: floor/taken}

steps:
  - {st: 1, procedure: floor-queued, tp: 1, verdict: P}
  - {st: 2, procedure: no-speech, tp: 1, verdict: P}
  - {st: 3, procedure: floor-granted-in-queue, tp: 2, verdict: P}
  - {st: 4, expect: RTP, packets: 10, clause: TS 24.380 6.2.4.9.12, tp: 2, verdict: P}
  - {st: 5, procedure: floor-release, with: {then: floor/taken}, tp: 2, verdict: P}
  - {st: 6, procedure: floor-queued, tp: 3, verdict: P}
  - {st: 7, send: floor/deny, with: {cause: 255}, tp: 3}
  - {st: 8, check: floor-denied, clause: TS 24.380 6.2.4.9.5, tp: 3, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
