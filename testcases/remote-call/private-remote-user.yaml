# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: remote-call/private-remote-user
title: Another user makes the client call a third user
origin: {kind: derived, from: TS 24.379 11.1.7.2.2}
role: remote user
covers: [TS 23.379 10.16]
requires: [remote-call, private-call]

purposes:
  1: Calls the named user by itself.
  2: Reports the success to the requesting user, once the call is answered.
  3: Does not show the request if it is not to notify the user.

steps:
  - {st: 1, procedure: remote-call-asked, with: {notify: false}, tp: 1, verdict: P}
  - {st: 2, procedure: remote-call-reported, tp: 2, verdict: P}
  - {st: 3, check: remote-call-request, answer: no, tp: 3, verdict: P, clause: TS 24.379 11.1.7.2.2}
  - {st: 4, procedure: ct-release}
