format: 1
title: A private call from the UE
from: TS 24.379 11.1.1.2.1.1
params: {target: $users.b, invite: INVITE, answer: 200}

# The SS answers every INVITE with 100 by itself.
steps:
  - {st: 1, procedure: co-invite, with: {target: $target, invite: $invite}, verdict: P}
  - {st: 2, if: MANUAL, send: 180}
  - {st: 3, send: $answer}
  - {st: 4, expect: ACK, verdict: P}
  - if: IMPLICIT_GRANT_REQUESTED
    steps:
      - {st: 4A, send: floor/granted}
      - {st: 4B, check: floor-granted, verdict: P, clause: TS 24.380 6.2.4.4.2}
  - {st: 5, check: call-established, level: strict, verdict: P}
