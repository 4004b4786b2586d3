format: 1
title: The SS grants a queued request, and the user takes the floor
from: TS 24.380 6.2.4.9.4 and 6.2.4.9.12

# The user has only T132 to take it, so the pause is fixed and the question comes afterwards.
steps:
  - {st: 1, send: floor/granted}
  - {st: 2, user: accept-floor, delay: 300ms, may-be-absent: true, within: $timers.t132, tolerance: $timers.tolerance}
  - {st: 3, check: floor-granted, verdict: P}
