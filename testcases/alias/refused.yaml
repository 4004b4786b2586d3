# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: alias/refused
title: The server refuses a functional alias
origin: {kind: derived, from: TS 24.379 9A.2.1.2}
role: user of an alias
covers: [TS 23.379 10.18, TS 24.379 9A.2.1.2]
requires: [functional-alias]

purposes:
  1: Does not hold an alias that was refused, and lets the user try again.

preamble:
  - {st: P1, procedure: watch-aliases}

steps:
  - {st: 1, user: activate-alias, alias: $aliases.a}
  - {st: 2, expect: alias/publish}
  - {st: 3, send: ss/refusal, to: 2, with: {warning: 201 user not authorised to change the functional alias status}}
  - {st: 4, check: alias-refused, level: advice, tp: 1, verdict: P}
  - {st: 5, check: alias-active, alias: $aliases.a, answer: no, level: advice, tp: 1, verdict: P}
  - {st: 6, procedure: publish-alias, tp: 1, verdict: P}
