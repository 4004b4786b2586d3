# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: call-back/cancel-not-allowed
title: The user profile forbids cancelling a call-back
origin: {kind: derived, from: TS 24.379 11.1.5.2.1}
role: requesting user
covers: [TS 24.379 11.1.5.2.1]
requires: [sign-in, document-events, call-back]

purposes:
  1: Sends no cancellation.

preamble:
  - {st: P1, procedure: permission, with: {name: allow-cancel-private-call-call-back, value: "false"}}
  - {st: P2, user: request-call-back, target: $users.b}
  - {st: P3, expect: call-back/request}
  - {st: P4, send: 200}
  - {st: P5, send: call-back/response}
  - {st: P6, expect: 200}

steps:
  - {st: 1, user: cancel-call-back, target: $users.b, may-be-absent: true}
  - {st: 2, expect: call-back/cancel, within: 3s, tp: 1, verdict: F}
