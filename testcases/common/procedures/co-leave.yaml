format: 1
title: The user leaves a group call
from: TS 36.579-1 5.3.10; TS 24.379 6.2.4.1
params: {group: $groups.a}

steps:
  - {st: 1, user: end-call, group: $group}
  - {st: 2, expect: BYE, verdict: P}
  - {st: 3, send: 200}
