format: 1
title: The user calls without naming a group, which shows the selected one; nobody answers
from: TS 24.379 10.1.1.2.1.1
params: {group: $groups.a}

steps:
  - {st: 1, user: call-selected-group}
  - {st: 2, expect: group/invite, verdict: P}
  - {st: 3, send: 480, to: 2}
  - {st: 4, expect: ACK, to: 2}
