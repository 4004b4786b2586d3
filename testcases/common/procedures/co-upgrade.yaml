format: 1
title: The user raises the priority of a call, and gets the floor with it
from: TS 36.579-1 5.3A.6; TS 24.379 6.2.8
params: {invite: group/upgrade}

# Needs EMERGENCY or IMMINENT-PERIL.
steps:
  - {st: 1, if: EMERGENCY, user: upgrade-call, delay: $timers.ringing}
  - {st: 1, if: IMMINENT-PERIL, user: upgrade-to-imminent-peril, delay: $timers.ringing}
  - {st: 2, expect: $invite, conditions: [IMPLICIT_GRANT_REQUESTED], verdict: P}
  - {st: 3, send: 200, conditions: [IMPLICIT_GRANT_REQUESTED]}
  - {st: 4, expect: ACK, verdict: P}
  - {st: 5, procedure: floor-grant, verdict: P}
