format: 1
title: Another user talks, and then the user does
from: TS 24.380 6.2.4

steps:
  - {st: 1, send: floor/taken}
  - {st: 2, send: floor/idle}
  - {st: 3, procedure: floor-turn, verdict: P}
