# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "5.6"
title: A new client-server key from the server
origin: {kind: modelled, from: TS 36.579-2 5.6}
role: any user
covers: [TS 33.180 9.2]
requires: [security, confidentiality, integrity, group-call, floor-control]

purposes:
  1: Confirms a client-server key from the server.
  2: Protects its next call with the new key.

steps:
  - {st: 1, send: security/new-csk}
  - {st: 2, expect: 200, tp: 1, verdict: P}
  - {st: 3, procedure: co-group-call, conditions: [IMPLICIT_GRANT_REQUESTED, IMPLICIT_FLOOR_GRANTED], tp: 2, verdict: P}
  - {st: 4, procedure: floor-release, tp: 2, verdict: P}
  - {st: 5, procedure: co-leave}
