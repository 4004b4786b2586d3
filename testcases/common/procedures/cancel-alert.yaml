format: 1
title: The user cancels their emergency alert, and the receipt says whether it is still on
from: TS 24.379 12.1.1.2
params: {group: $groups.a, client: $any.value, alert: false}

steps:
  - {st: 1, user: cancel-emergency-alert, group: $group}
  - {st: 2, expect: alert/cancel, verdict: P}
  - {st: 3, send: 200, to: 2}
  - {st: 4, send: alert/receipt}
  - {st: 5, expect: 200, to: 4, verdict: P}
