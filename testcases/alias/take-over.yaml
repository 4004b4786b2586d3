# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: alias/take-over
title: The user takes a functional alias over from another
origin: {kind: derived, from: TS 24.379 9A.2.1.2}
role: user of an alias
covers: [TS 23.379 10.18, TS 24.379 9A.2.1.2]
requires: [functional-alias, alias-take-over]

purposes:
  1: Publishes the alias again with take-over.

preamble:
  - {st: P1, procedure: watch-aliases}

steps:
  - {st: 1, procedure: publish-alias, with: {status: take-over-possible}}
  - {st: 2, check: alias-in-use, level: advice, tp: 1, verdict: P}
  - {st: 3, check: alias-active, alias: $aliases.a, answer: no, level: advice, tp: 1, verdict: P}
  - {st: 4, user: take-over-alias, alias: $aliases.a, tp: 1}
  - {st: 5, expect: alias/publish, fields: {pidf/tuple/status/take-over: true}, tp: 1, verdict: P}
  - {st: 6, send: presence/published, to: 5}
  - {st: 7, send: alias/notify, dialog: aliases, with: {client: $step.5/pidf/tuple/@id}, fields: {pidf/p-id-fa: $step.5/pidf/p-id-fa}}
  - {st: 8, expect: 200, to: 7, tp: 1, verdict: P}
  - {st: 9, check: alias-active, alias: $aliases.a, level: advice, tp: 1, verdict: P}
