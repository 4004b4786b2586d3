format: 1
title: The UE sets up a pre-established session
from: TS 36.579-1 5.3.3; TS 24.379 8.2.1

steps:
  - {st: 1, user: establish-session}
  - {st: 2, expect: session/invite, verdict: P}
  - {st: 3, send: session/ss-answer}
  - {st: 4, expect: ACK, verdict: P}
