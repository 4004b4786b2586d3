format: 1
title: Another user speaks, and the UE gets the floor message and the speech over unicast
from: TS 24.380 6.2.4.3

steps:
  - {st: 1, procedure: floor-taken, verdict: P}
  - {st: 2, check: speech-received, delay: 300ms, verdict: P}
  - {st: 3, send: floor/idle}
