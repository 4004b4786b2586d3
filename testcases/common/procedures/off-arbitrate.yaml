format: 1
title: The UE joins an off-network group call and gets the floor, so that it is the arbitrator
from: TS 24.380 7.2

steps:
  - {st: 1, procedure: off-join}
  - {st: 2, procedure: off-ask-floor}
  - {st: 3, send: peer-floor/ss-granted}
  - {st: 4, expect: RTP, packets: 3}
