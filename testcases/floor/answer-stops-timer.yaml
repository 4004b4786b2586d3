# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: floor/answer-stops-timer
title: An answer ends the repetitions
origin: {kind: derived, from: TS 24.380 6.2.4.4.2 and 6.2.4.6}
role: floor participant
covers: [TS 23.379 10.9.1]
requires: [group-call, floor-control, auto-answer]

purposes:
  1: Stops T101 at Floor Granted.
  2: Stops T100 at Floor Idle.

preamble:
  - {st: P1, procedure: ct-group-call}

steps:
  - {st: 1, procedure: floor-ask, tp: 1, verdict: P}
  - {st: 2, send: floor/granted, tp: 1}
  - st: 3
    expect: floor/request
    after: $timers.t101
    tolerance: $timers.tolerance
    clause: TS 24.380 6.2.4.4.2
    tp: 1
    verdict: F
  - {st: 4, procedure: floor-release, tp: 2, verdict: P}
  - st: 5
    expect: floor/release
    after: $timers.t100
    tolerance: $timers.tolerance
    clause: TS 24.380 6.2.4.6.4
    tp: 2
    verdict: F

postamble:
  - {st: Z1, procedure: ct-release}
