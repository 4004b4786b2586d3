format: 1
title: A UE that has the floor is pre-empted, denied and queued, and talks again
from: TS 36.579-2 6.1.1.1 and 6.1.1.2; TS 24.380 6.2.4

steps:
  - {st: 1, procedure: floor-revoked, verdict: P}
  - {st: 2, procedure: floor-denied, with: {cause: 255}, verdict: P}
  - if: pics.floor-queueing
    steps:
      - {st: 3a1, procedure: floor-queued, verdict: P}
      - {st: 3a2, user: ask-queue-position, delay: $timers.ringing}
      - {st: 3a3, expect: floor/queue-position-request, verdict: P, clause: TS 24.380 6.2.4.9.9}
      - {st: 3a4, send: floor/queue-position-info}
      - {st: 3a5, check: queue-position, level: strict, verdict: P}
      - {st: 3a6, procedure: floor-release, with: {then: floor/taken}, verdict: P, clause: TS 24.380 6.2.4.9.6}
      - {st: 3a7, procedure: floor-queued, verdict: P}
      - {st: 3a8, procedure: floor-granted-in-queue, verdict: P}
  - {st: 3b1, if: not pics.floor-queueing, procedure: floor-talk, verdict: P}
  - {st: 4, procedure: floor-release, verdict: P}
