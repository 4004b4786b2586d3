format: 1
title: The SS revokes the floor, and the UE releases it by itself
from: TS 24.380 6.2.4.5.4
params: {cause: 4, then: floor/taken}

steps:
  - {st: 1, send: floor/revoke}
  - {st: 2, expect: floor/release, verdict: P, clause: TS 24.380 6.2.4.5.4}
  - {st: 3, send: $then}
  - {st: 4, check: floor-revoked, verdict: P}
  - {st: 5, if: not KEEP_PRESSING, user: ptt-release, may-be-absent: true}
