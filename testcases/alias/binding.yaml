# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: alias/binding
title: The user binds a functional alias to a group, and unbinds it
origin: {kind: derived, from: TS 24.379 9A.4.2.1}
role: user of an alias
covers: [TS 23.379 10.18, TS 24.379 9A.4.2.1]
requires: [functional-alias, alias-binding]

purposes:
  1: Asks for the binding, and then for its end.

preamble:
  - {st: P1, procedure: activate-alias}

steps:
  - {st: 1, user: bind-alias, alias: $aliases.a, group: $groups.a}
  - {st: 2, expect: alias/binding, tp: 1, verdict: P}
  - {st: 3, send: 200, to: 2}
  - {st: 4, user: unbind-alias, alias: $aliases.a, group: $groups.a}
  - {st: 5, expect: alias/binding, conditions: [UNBINDING], tp: 1, verdict: P}
  - {st: 6, send: 200, to: 5}
