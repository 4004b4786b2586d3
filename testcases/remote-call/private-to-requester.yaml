# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: remote-call/private-to-requester
title: Another user makes the client call that very user
origin: {kind: derived, from: TS 24.379 11.1.7.2.2}
role: remote user
covers: [TS 23.379 10.16]
requires: [remote-call, private-call]

purposes:
  1: Reports a failure.
  2: Does not report a success, which the requesting user knows of.

steps:
  - {st: 1, procedure: remote-call-asked, with: {called: $users.b}}
  - {st: 2, procedure: remote-call-reported, with: {answer: 486, called: $users.b, outcome: fail}, tp: 1, verdict: P}
  - {st: 3, procedure: remote-call-asked, dialog: second, with: {called: $users.b}}
  - {st: 4, send: 200, dialog: second, to: INVITE}
  - {st: 5, expect: ACK, dialog: second}
  - {st: 6, expect: remote-call/private-result, within: 3s, tp: 2, verdict: F, clause: TS 24.379 11.1.7.2.2}
  - {st: 7, procedure: ct-release, dialog: second}
