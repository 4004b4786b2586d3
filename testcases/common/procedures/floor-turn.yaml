format: 1
title: The user takes the floor and gives it back
from: TS 24.380 6.2.4

steps:
  - {st: 1, procedure: floor-talk, verdict: P}
  - {st: 2, procedure: floor-release, verdict: P}
