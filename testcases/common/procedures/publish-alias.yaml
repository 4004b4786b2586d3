format: 1
title: The user asks for a functional alias, and is notified of its status
from: TS 36.579-1 5.3.37
params: {alias: $aliases.a, status: activated}

steps:
  - {st: 1, user: activate-alias, alias: $alias}
  - {st: 2, expect: alias/publish, verdict: P}
  - {st: 3, send: presence/published, to: 2}
  - {st: 4, send: alias/notify, dialog: aliases, with: {client: $step.2/pidf/tuple/@id}, fields: {pidf/p-id-fa: $step.2/pidf/p-id-fa}}
  - {st: 5, expect: 200, to: 4, verdict: P}
