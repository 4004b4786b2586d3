# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: private-call/ambient-not-releasable
title: The user who is listened to may not end the call
origin: {kind: derived, from: TS 24.379 11.1.6.2}
role: listened-to user
covers: [TS 23.379 10.14]
requires: [ambient-listening, floor-control]

purposes:
  1: Keeps a call whose INVITE did not allow it a release in Feature-Caps.

preamble:
  - {st: 0A, procedure: ct-private-call-auto, with: {invite: ambient/ss-invite, answer: ambient/answer}}
  - {st: 0B, send: floor/granted, conditions: [ACK]}
  - {st: 0C, expect: floor/ack}

steps:
  - {st: 1, user: end-call, may-be-absent: true}
  - {st: 2, expect: BYE, within: 3s, tp: 1, verdict: F, clause: TS 24.379 11.1.6.2}
  - {st: 3, procedure: ct-release, tp: 1, verdict: P}
