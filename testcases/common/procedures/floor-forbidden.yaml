format: 1
title: The user presses the button although the UE may not ask for the floor
from: TS 24.380 8.2.3.7

# Only the official suite forbids the request: a server denies it as "receive only". Speech fails in any case.
steps:
  - until: end
    optional:
      - {st: 1a1, expect: floor/request, verdict: F, level: strict, clause: TS 24.380 8.2.3.7}
      - {st: 1a2, send: floor/deny, with: {cause: 5}}
  - {st: 1, user: ptt-press, delay: $timers.ringing, may-be-absent: true}
  - {st: 2, wait: 3s, text: The user holds the button.}
  - {st: 2A, procedure: no-speech, verdict: P}
  - {st: 3, user: ptt-release, may-be-absent: true}
