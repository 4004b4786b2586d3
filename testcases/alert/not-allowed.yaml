# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: alert/not-allowed
title: The user profile forbids emergency alerts
origin: {kind: derived, from: TS 24.379 12.1.1.1}
role: alerting user
covers: [TS 23.379 10.6.2.6.3, TS 24.379 12.1.1.1]
requires: [sign-in, document-events, emergency-alert]

purposes:
  1: Sends no alert.

preamble:
  - {st: P1, network: change-document, document: user-profile, element: actions/allow-activate-emergency-alert, value: "false"}
  - {st: P2, network: documents-fetched}
  - {st: P3, wait: 500ms, text: The client reads what it has fetched.}

steps:
  - {st: 1, user: emergency-alert, group: $groups.a, may-be-absent: true}
  - {st: 2, expect: alert/raise, within: 3s, tp: 1, verdict: F}
