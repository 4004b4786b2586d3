# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: alias/two
title: The user activates a second functional alias, and gives up the first
origin: {kind: derived, from: TS 24.379 9A.2.1.2}
role: user of an alias
covers: [TS 23.379 10.18, TS 24.379 9A.2.1.2]
requires: [functional-alias]

purposes:
  1: Lists both aliases when it activates the second.
  2: Lists the one that remains when it gives up the other.

preamble:
  - {st: P1, procedure: activate-alias}

steps:
  - {st: 1, user: activate-alias, alias: $aliases.c}
  - st: 2
    expect: alias/publish
    fields:
      pidf/tuple/status/functionalAlias/@functionalAliasID: {includes: [$aliases.a, $aliases.c]}
      pidf/p-id-fa: [{pattern: ".+", means: an identifier}, {not: $step.P1.2.2/pidf/p-id-fa}]
    tp: 1
    verdict: P
  - {st: 3, send: presence/published, to: 2}
  - st: 4
    send: alias/notify
    dialog: aliases
    with: {client: $step.2/pidf/tuple/@id}
    fields:
      pidf/tuple/status/functionalAlias/@functionalAliasID: [$aliases.a, $aliases.c]
      pidf/tuple/status/functionalAlias/@status: [activated, activated]
      pidf/p-id-fa: $step.2/pidf/p-id-fa
  - {st: 5, expect: 200, to: 4, tp: 1, verdict: P}
  - {st: 6, check: alias-active, alias: $aliases.c, level: advice, tp: 1, verdict: P}
  - {st: 7, user: deactivate-alias, alias: $aliases.a}
  - st: 8
    expect: alias/publish
    fields:
      pidf/tuple/status/functionalAlias/@functionalAliasID: [{includes: $aliases.c}, {not: $aliases.a}]
    tp: 2
    verdict: P
  - {st: 9, send: presence/published, to: 8}
