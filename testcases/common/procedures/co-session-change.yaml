format: 1
title: The user changes the pre-established session so that a call over it asks for the floor
from: TS 24.379 8.3

steps:
  - {st: 1, user: modify-session}
  - one-of:
      - - {st: 2a1, expect: session/update, conditions: [IMPLICIT_GRANT_REQUESTED], verdict: P}
        - {st: 2a2, send: session/ss-answer, conditions: [IMPLICIT_GRANT_REQUESTED]}
      - - {st: 2b1, expect: session/re-invite, conditions: [IMPLICIT_GRANT_REQUESTED], verdict: P}
        - {st: 2b2, send: session/ss-answer, conditions: [IMPLICIT_GRANT_REQUESTED]}
        - {st: 2b3, expect: ACK, verdict: P}
