format: 1
title: The user presses the button although the UE may not ask for the floor
from: TS 24.380 8.2.3.7

steps:
  - {st: 1, user: ptt-press, delay: $timers.ringing, may-be-absent: true}
  - {st: 2, expect: floor/request, within: 5s, verdict: F, clause: TS 24.380 8.2.3.7}
  - {st: 3, user: ptt-release, may-be-absent: true}
