format: 1
title: The user subscribes to the status of their functional aliases, and has none
from: TS 36.579-1 5.3.36

steps:
  - {st: 1, user: watch-aliases}
  - {st: 2, expect: alias/subscribe, dialog: aliases, verdict: P}
  - {st: 3, send: presence/subscribed, to: 2}
  - {st: 4, send: presence/notify, dialog: aliases}
  - {st: 5, expect: 200, to: 4, verdict: P}
