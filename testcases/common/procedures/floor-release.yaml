format: 1
title: The user lets go, and the UE releases the floor or its request
from: TS 36.579-1 5.3A.15 and 5.3A.16; TS 24.380 6.2.4.5.3
params: {then: floor/idle}

steps:
  - {st: 1, user: ptt-release}
  - {st: 2, expect: floor/release, verdict: P}
  - {st: 3, send: $then}
