# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: floor/withdrawn
title: The user lets go before the grant arrives
origin: {kind: derived, from: TS 24.380 6.2.4.4.8 and 6.2.4.6.8}
role: floor participant
covers: [TS 23.379 10.9.1]
requires: [group-call, floor-control, auto-answer]

purposes:
  1: Withdraws its request with a Floor Release.
  2: Acknowledges the late grant, and does not speak.

not-checked:
  - Whether the client speaks between the late grant and Floor Idle, which follows at once.

preamble:
  - {st: P1, procedure: ct-group-call}

steps:
  # An operator who waited for step 2 might be slower than T101 and C101, so the release may come ahead of that step.
  - st: 1
    user: ptt-press
    text: Press the push-to-talk button, and let go after about a second.
    delay: $timers.ringing
    tp: 1
  - {st: 1A, expect: floor/request, clause: TS 24.380 6.2.4.3.5, tp: 1, verdict: P}
  - any-order:
      - - st: 2
          user: ptt-release
          text: Let go of the push-to-talk button, if you still hold it.
          within: $timers.t101
          times: $counters.c101
          tolerance: $timers.tolerance
          tp: 1
      - - {st: 3, expect: floor/release, due-after: 2, clause: TS 24.380 6.2.4.4.8, tp: 1, verdict: P}
        - {st: 4, send: floor/granted, conditions: [ACK], tp: 2}
        - {st: 5, expect: floor/ack, clause: TS 24.380 6.2.4.6.8, tp: 2, verdict: P}
        - {st: 6, send: floor/idle, tp: 2}
  - {st: 7, procedure: no-speech, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
