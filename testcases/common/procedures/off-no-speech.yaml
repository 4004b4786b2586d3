format: 1
title: An off-network UE that lacks the floor sends no speech
from: TS 24.380 7.2

# The delay is for packets that are on their way.
steps:
  - {st: 1, expect: RTP, delay: 500ms, after: 300ms, tolerance: 100ms, verdict: F}
