format: 1
title: The user asks for the floor and is queued
from: TS 36.579-1 5.3A.12; TS 24.380 6.2.4.4.9

steps:
  - {st: 1, procedure: floor-ask, verdict: P}
  - {st: 2, send: floor/queue-position-info}
  - {st: 3, check: floor-queued, verdict: P}
