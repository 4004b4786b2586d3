format: 1
title: Another user asks for a call, and the UE makes it by itself
from: TS 24.379 10.1.5.2.2 and 11.1.7.2.2
params: {called: $users.c, notify: true}

steps:
  - {st: 1, send: remote-call/ss-request}
  - {st: 2, expect: 200, verdict: P}
  - {st: 3, if: not TO_GROUP, expect: remote-call/private-call, with: {target: $called}, verdict: P}
  - {st: 3, if: TO_GROUP, expect: remote-call/group-call, verdict: P}
