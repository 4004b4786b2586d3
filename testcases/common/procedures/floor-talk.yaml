format: 1
title: The user asks for the floor and gets it
from: TS 36.579-1 5.3A.11; TS 24.380 6.2.4

steps:
  - {st: 1, procedure: floor-ask, verdict: P}
  - {st: 2, procedure: floor-grant, verdict: P}
