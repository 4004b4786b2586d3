format: 1
title: The user ends a call
from: TS 24.379 6.2.5.1
params: {peer: $users.b}

# With TALKING the UE has the floor, and may give it back first.
steps:
  - {st: 1, user: end-call, peer: $peer}
  - if: TALKING
    until: 2
    optional:
      - {st: 1a1, expect: floor/release}
      - {st: 1a2, send: floor/idle}
  - {st: 2, expect: BYE, verdict: P}
  - {st: 3, send: 200}
