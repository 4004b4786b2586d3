# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/preconfigured-only
title: A group is only there to be regrouped
origin: {kind: derived, from: TS 24.379 10.1.1.2.1.1}
role: caller
covers: [TS 23.379 10.6.2.3.1.1]
requires: [sign-in, document-events, group-call, floor-control]

purposes:
  1: Does not call a group whose document has preconfigured-group-use-only, and tells the user.

preamble:
  - {st: P1, network: change-document, document: $groups.a, element: list-service/preconfigured-group-use-only, value: "true"}
  - {st: P2, network: documents-fetched}
  - {st: P3, wait: 500ms, text: The client reads what it has fetched.}

steps:
  - {st: 1, user: group-call, group: $groups.a, may-be-absent: true, tp: 1}
  - {st: 2, expect: group/invite, within: 3s, tp: 1, verdict: F}
  - {st: 3, check: not-authorised, level: advice, tp: 1, verdict: P}
