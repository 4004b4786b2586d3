format: 1
title: The user leaves a call, and the UE keeps the pre-established session
from: TS 36.579-1 5.3A.4; TS 24.379 6.2.4.2

steps:
  - {st: 1, user: end-call}
  - {st: 2, expect: session/leave, verdict: P}
  - {st: 3, send: 200}
  - {st: 4, expect: BYE, within: 2s, verdict: F}
