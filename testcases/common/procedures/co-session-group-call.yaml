format: 1
title: A group call from the UE over its pre-established session
from: TS 36.579-1 5.3A.3; TS 24.379 10.1.1.2.2.1
params: {group: $groups.a}

steps:
  - st: 1
    user: group-call
    group: $group
    pre-established: true
    chat: {if: CHAT}
    emergency: {if: EMERGENCY}
    imminent-peril: {if: IMMINENT-PERIL}
    broadcast: {if: BROADCAST}
    implicit-floor-request: {if: IMPLICIT_GRANT_REQUESTED}
  - {st: 2, expect: session/group-call, verdict: P}
  - {st: 3, send: 200}
  # The pause keeps Connect from overtaking the 200.
  - {st: 4, send: session/group-connect, delay: $timers.ringing}
  - {st: 5, expect: floor/connect-ack, verdict: P, clause: TS 24.380 9.2.2}
