format: 1
title: The UE answers a probe with the call that it is in
from: TS 24.379 10.2.2.4.2.3

steps:
  - {st: 1, send: monp/probe}
  - {st: 2, expect: monp/probe-response, verdict: P}
