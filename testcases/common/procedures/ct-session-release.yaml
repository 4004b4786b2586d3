format: 1
title: The SS ends a call, and the UE keeps the pre-established session
from: TS 36.579-1 5.3A.5; TS 24.380 9.2.2.4.5

steps:
  - {st: 1, send: floor/disconnect}
  - {st: 2, expect: floor/connect-ack, verdict: P, clause: TS 24.380 9.2.2.4.5}
  - {st: 3, expect: BYE, within: 2s, verdict: F}
