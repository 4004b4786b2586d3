format: 1
title: User B makes an off-network private call in automatic commencement
from: TS 24.379 11.2.2.4.3.2

steps:
  - {st: 1, send: monp/ss-setup}
  - {st: 2, expect: monp/accept, clause: TS 24.379 11.2.2.4.3.2, verdict: P}
  - {st: 3, send: monp/accept-ack}
