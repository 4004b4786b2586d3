format: 1
title: The user asks for the floor and is denied
from: TS 36.579-1 5.3A.14; TS 24.380 6.2.4.4.4
params: {cause: 1}

steps:
  - {st: 1, procedure: floor-ask, verdict: P}
  - {st: 2, send: floor/deny}
  - {st: 3, check: floor-denied, verdict: P}
  # Letting go ahead of the denial would rightly withdraw the request.
  - {st: 4, user: ptt-release, delay: $timers.ringing, may-be-absent: true}
  - {st: 5, expect: floor/release, within: 1s, verdict: F, clause: TS 24.380 6.2.4.3}
