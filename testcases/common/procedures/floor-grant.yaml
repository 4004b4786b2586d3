format: 1
title: The SS grants the floor, and the UE acknowledges it and tells the user
from: TS 24.380 6.2.4.4.2

steps:
  - {st: 1, send: floor/granted, conditions: [ACK]}
  - {st: 2, expect: floor/ack, verdict: P}
  - {st: 3, check: floor-granted, verdict: P}
