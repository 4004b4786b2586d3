# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: floor/position-timer
title: A question for the place in the queue gets no answer
origin: {kind: derived, from: TS 24.380 6.2.4.9.9 to 6.2.4.9.11}
role: floor participant
covers: [TS 23.379 10.9.1]
requires: [group-call, floor-control, floor-queueing, auto-answer]

purposes:
  1: Repeats its Floor Queue Position Request each time T104 runs out.
  2: Leaves the queue with a Floor Release at the limit of C104.

preamble:
  - {st: P1, procedure: ct-group-call}
  - {st: P2, send: floor/taken}
  - {st: P3, procedure: floor-queued}

steps:
  - {st: 1, user: ask-queue-position, delay: $timers.ringing, tp: 1}
  - st: 2
    expect: floor/queue-position-request
    times: $counters.c104
    after: $timers.t104
    tolerance: $timers.tolerance
    clause: TS 24.380 6.2.4.9.10
    tp: 1
    verdict: P
  - st: 3
    expect: floor/release
    after: $timers.t104
    tolerance: $timers.tolerance
    clause: TS 24.380 6.2.4.9.11
    tp: 2
    verdict: P
  - {st: 4, send: floor/taken, tp: 2}

postamble:
  - {st: Z1, procedure: ct-release}
