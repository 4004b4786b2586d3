format: 1
title: The user who is listened to is shown nothing of the call
from: TS 24.379 11.1.6.2

# The pause gives a faulty client the time to show it.
steps:
  - {st: 1, check: call-established, answer: no, delay: $timers.ringing, verdict: P}
  - {st: 2, check: incoming-call, answer: no, verdict: P}
  - {st: 3, check: floor-granted, answer: no, level: advice, verdict: P}
