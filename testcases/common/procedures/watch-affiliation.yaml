format: 1
title: The user subscribes to their own affiliation status, and has no group
from: TS 24.379 9.2.1.3

steps:
  - {st: 1, user: watch-affiliation}
  - {st: 2, expect: affiliation/subscribe, dialog: affiliation, verdict: P}
  - {st: 3, send: presence/subscribed, to: 2}
  - {st: 4, send: presence/notify, dialog: affiliation}
  - {st: 5, expect: 200, to: 4, verdict: P}
