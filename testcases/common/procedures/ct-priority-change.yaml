format: 1
title: The SS changes the priority of a group call, and another user talks
from: TS 24.379 10.1.2.2.1 and 6.2.8.1

steps:
  - {st: 1, procedure: ct-group-call, verdict: P}
  - {st: 2, procedure: floor-taken, verdict: P}
  - {st: 3, send: floor/idle}
