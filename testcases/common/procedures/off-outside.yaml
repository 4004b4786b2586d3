format: 1
title: The UE is in no call of its group, so it does not answer a probe
from: TS 24.379 10.2.2

steps:
  - {st: 1, send: monp/probe}
  - {st: 2, expect: monp/probe-response, after: 600ms, tolerance: 100ms, clause: TS 24.379 10.2.2, verdict: F}
