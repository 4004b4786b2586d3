format: 1
title: The UE sends an emergency alert, and gets its receipt
from: TS 24.379 12.1.1.1
params: {group: $groups.a}

steps:
  - {st: 1, expect: alert/raise, verdict: P}
  - {st: 2, send: 200, to: 1}
  - until: end
    optional:
      - {st: 3a1, expect: alert/own-call, dialog: after-alert}
      - {st: 3a2, send: 480, to: 3a1}
      - {st: 3a3, expect: ACK, to: 3a1}
  - {st: 4, send: alert/receipt, with: {client: $step.1/mcptt-info/mcptt-client-id}}
  - {st: 5, expect: 200, to: 4, verdict: P}
