format: 1
title: The UE withdraws its last affiliation, and is notified that this is under way and then that it is done
from: TS 24.379 9.2.1.2
params: {group: $groups.a, target: $ue.mcptt-id, client: $any.value, subscription: affiliation}

steps:
  - {st: 1, expect: affiliation/publish, conditions: [ENDING], verdict: P}
  - {st: 2, send: presence/published, to: 1, conditions: [ENDING]}
  - {st: 3, send: affiliation/notify, dialog: $subscription, with: {status: deaffiliating}, fields: {pidf/p-id: $step.1/pidf/p-id}}
  - {st: 4, expect: 200, to: 3, verdict: P}
  - {st: 5, send: presence/notify-client, dialog: $subscription, fields: {pidf/p-id: $step.1/pidf/p-id}}
  - {st: 6, expect: 200, to: 5, verdict: P}
