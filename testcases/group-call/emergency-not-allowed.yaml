# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/emergency-not-allowed
title: The user profile forbids emergency group calls
origin: {kind: derived, from: TS 24.379 10.1.1.2.1.1 and 6.2.8.1}
role: caller
covers: [TS 23.379 10.6.2.6.1]
requires: [sign-in, document-events, group-call, floor-control, emergency-call]

purposes:
  1: Makes no emergency group call, and tells the user.

preamble:
  - {st: P1, network: change-document, document: user-profile, element: actions/allow-emergency-group-call, value: "false"}
  - {st: P2, network: documents-fetched}
  - {st: P3, wait: 500ms, text: The client reads what it has fetched.}

steps:
  - {st: 1, user: group-call, group: $groups.a, emergency: true, may-be-absent: true, tp: 1}
  - {st: 2, expect: group/invite, conditions: [EMERGENCY], within: 3s, tp: 1, verdict: F}
  - {st: 3, check: not-authorised, level: advice, tp: 1, verdict: P}
