format: 1
title: A group call to the UE over its pre-established session, with no SIP and no action by the user
from: TS 36.579-1 5.3A.8; TS 24.380 9.2.2.3.2
params: {group: $groups.a, peer: $users.b}

steps:
  - {st: 1, send: session/group-invitation}
  - {st: 2, expect: floor/connect-ack, verdict: P, clause: TS 24.380 9.2.2.3.2}
