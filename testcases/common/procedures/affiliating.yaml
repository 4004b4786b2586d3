format: 1
title: The UE publishes an affiliation, and is notified that it is under way and then that it holds
from: TS 24.379 9.2.1.2
params: {group: $groups.a, target: $ue.mcptt-id, client: $any.value, subscription: affiliation}

steps:
  - {st: 1, expect: affiliation/publish, verdict: P}
  - {st: 2, send: presence/published, to: 1}
  - st: 3
    send: affiliation/notify
    dialog: $subscription
    with: {client: $step.1/pidf/tuple/@id, status: affiliating}
    fields: {pidf/p-id: $step.1/pidf/p-id}
  - {st: 4, expect: 200, to: 3, verdict: P}
  - st: 5
    send: affiliation/notify
    dialog: $subscription
    with: {client: $step.1/pidf/tuple/@id}
    fields: {pidf/p-id: $step.1/pidf/p-id}
  - {st: 6, expect: 200, to: 5, verdict: P}
