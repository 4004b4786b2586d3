# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: affiliation/refused
title: The server refuses an affiliation
origin: {kind: derived, from: TS 24.379 9.2.1.2}
role: affiliating user
covers: [TS 23.379 10.3, TS 24.379 9.2.1.2]
requires: [affiliation]

purposes:
  1: Is not affiliated after a refusal, and lets the user try again.

preamble:
  - {st: P1, procedure: watch-affiliation}

steps:
  - {st: 1, user: affiliate, group: $groups.a}
  - {st: 2, expect: affiliation/publish}
  - {st: 3, send: 403, to: 2}
  - {st: 4, check: affiliation-refused, level: advice, tp: 1, verdict: P}
  - {st: 5, check: affiliated, group: $groups.a, answer: no, level: advice, tp: 1, verdict: P}
  - {st: 6, user: affiliate, group: $groups.a, tp: 1}
  - {st: 7, procedure: affiliating, tp: 1, verdict: P}
