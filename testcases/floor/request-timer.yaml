# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: floor/request-timer
title: A floor request gets no answer
origin: {kind: derived, from: TS 24.380 6.2.4.4.5 and 6.2.4.4.6}
role: floor participant
covers: [TS 23.379 10.9.1]
requires: [group-call, floor-control, auto-answer]

purposes:
  1: Repeats its Floor Request each time T101 runs out.
  2: Gives up at the limit of C101, and tells the user.

preamble:
  - {st: P1, procedure: ct-group-call}

steps:
  - {st: 1, user: ptt-press, delay: $timers.ringing, tp: 1}
  - st: 2
    expect: floor/request
    times: $counters.c101
    after: $timers.t101
    tolerance: $timers.tolerance
    clause: TS 24.380 6.2.4.4.5
    tp: 1
    verdict: P
  - st: 3
    expect: floor/request
    after: $timers.t101
    tolerance: $timers.tolerance
    clause: TS 24.380 6.2.4.4.6
    tp: 2
    verdict: F
  - {st: 4, check: floor-request-failed, level: advice, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
