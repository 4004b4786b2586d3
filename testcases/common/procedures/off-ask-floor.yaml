format: 1
title: User B takes the floor of an off-network call, and the UE asks for it
from: TS 24.380 7.2

steps:
  - {st: 1, send: peer-floor/ss-taken}
  - {st: 2, send: peer-floor/speech, text: User B speaks.}
  - {st: 3, user: ptt-press}
  - {st: 4, expect: peer-floor/request, verdict: P}
