format: 1
title: The user makes a call a normal one again
from: TS 36.579-1 5.3A.6; TS 24.379 6.2.8
params: {action: downgrade-call, invite: group/emergency-cancel}

steps:
  - {st: 1, user: $action}
  - {st: 2, expect: $invite, verdict: P}
  - {st: 3, send: 200}
  - {st: 4, expect: ACK, verdict: P}
