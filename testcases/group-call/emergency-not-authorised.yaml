# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/emergency-not-authorised
title: The server refuses an upgrade to an emergency group call
origin: {kind: derived, from: TS 24.379 10.1.1.2.1.3}
role: called user
covers: [TS 23.379 10.6.2.6.1]
requires: [group-call, floor-control, emergency-call, auto-answer]

purposes:
  1: Keeps the call after a refused upgrade.

preamble:
  - {st: P1, procedure: ct-group-call}

steps:
  - {st: 1, user: upgrade-call}
  - {st: 2, expect: group/upgrade, conditions: [EMERGENCY]}
  - {st: 3, send: call/upgrade-refusal}
  - {st: 4, expect: ACK, clause: RFC 3261 17.1.1.3, tp: 1, verdict: P}
  - {st: 5, procedure: call-stays-up, clause: TS 24.379 10.1.1.2.1.3, tp: 1, verdict: P}
