# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "5.8"
title: "A functional alias: status, activation and deactivation"
origin: {kind: modelled, from: TS 36.579-2 5.8}
role: user of an alias
covers: [TS 23.379 10.18, TS 24.379 9A.2.1]
requires: [functional-alias]

purposes:
  1: Subscribes to the status of the user's aliases.
  2: Activates an alias.
  3: Deactivates it.
  4: Ends the subscription.

not-checked:
  - That the withdrawal still names the alias, as the official suite wants. Other implementations name none.

steps:
  - {st: 1, procedure: watch-aliases, tp: 1, verdict: P}
  - {st: 2, procedure: publish-alias, tp: 2, verdict: P}
  - {st: 3, user: deactivate-alias, alias: $aliases.a}
  - {st: 4, expect: alias/publish, conditions: [ENDING], with: {client: $step.2.2/pidf/tuple/@id}, tp: 3, verdict: P}
  - {st: 5, send: presence/published, to: 4, conditions: [ENDING]}
  - st: 6
    send: presence/notify-client
    dialog: aliases
    with: {client: $step.2.2/pidf/tuple/@id}
    fields: {pidf/p-id-fa: $step.4/pidf/p-id-fa}
  - {st: 7, expect: 200, to: 6, tp: 3, verdict: P}
  - {st: 8, user: unwatch-aliases}
  - {st: 9, expect: alias/subscribe, dialog: aliases, conditions: [ENDING], tp: 4, verdict: P}
  - {st: 10, send: presence/subscribed, to: 9, conditions: [ENDING]}
