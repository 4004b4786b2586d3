format: 1
title: A UE that lacks the floor sends no speech
from: TS 24.380 6.2.4

# The engine watches for it in every call that has floor steps. The delay gives it the time to show in a shortened run.
steps:
  - {st: 1, wait: 2s, verdict: P, text: "Check: the UE sends no speech for 2 s."}
  - {st: 2, wait: 100ms, delay: 700ms, text: Packets that are on their way arrive.}
