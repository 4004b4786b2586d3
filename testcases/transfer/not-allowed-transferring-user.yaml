# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: transfer/not-allowed-transferring-user
title: The user profile forbids transfers
origin: {kind: derived, from: TS 24.379 11.1.8.2.1}
role: transferring user
covers: [TS 24.379 11.1.8.2.1]
requires: [sign-in, document-events, transfer]
conditions: [WITHOUT_MEDIACONTROL]

purposes:
  1: Asks for no transfer, and keeps the call.

preamble:
  - {st: P1, procedure: permission, with: {name: allow-call-transfer, value: "false"}}
  - {st: P2, procedure: ct-private-call-manual}

steps:
  - {st: 1, user: transfer-call, target: $users.c, may-be-absent: true}
  - {st: 2, expect: transfer/request, within: 3s, tp: 1, verdict: F}
  - {st: 3, procedure: ct-release, tp: 1, verdict: P}
