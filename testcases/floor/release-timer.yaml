# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: floor/release-timer
title: A floor release gets no answer
origin: {kind: derived, from: TS 24.380 6.2.4.6}
role: floor participant
covers: [TS 23.379 10.9.1]
requires: [group-call, floor-control, auto-answer]

purposes:
  1: Repeats its Floor Release each time T100 runs out.
  2: Gives up at the limit of C100, and can ask for the floor again.

preamble:
  - {st: P1, procedure: ct-group-call}
  - {st: P2, procedure: floor-talk}

steps:
  - {st: 1, user: ptt-release, tp: 1}
  - st: 2
    expect: floor/release
    times: $counters.c100
    after: $timers.t100
    tolerance: $timers.tolerance
    clause: TS 24.380 6.2.4.6
    tp: 1
    verdict: P
  - st: 3
    expect: floor/release
    after: $timers.t100
    tolerance: $timers.tolerance
    clause: TS 24.380 6.2.4.6
    tp: 2
    verdict: F
  - {st: 4, procedure: floor-turn, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
