# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: remote-call/group-remote-user
title: Another user makes the client call a group
origin: {kind: derived, from: TS 24.379 10.1.5.2.2}
role: remote user
covers: [TS 23.379 10.16]
requires: [remote-call, group-call]
conditions: [TO_GROUP]

purposes:
  1: Calls the group by itself, and marks the call as remotely initiated.
  2: Reports the success to the requesting user, once the call is answered.
  3: Does not show the request if it is not to notify the user.
  4: Reports a failure.

not-checked:
  - A refusal with warning 120, after which the client affiliates and calls again.

steps:
  - {st: 1, procedure: remote-call-asked, with: {notify: false}, tp: 1, verdict: P}
  - {st: 2, procedure: remote-call-reported, with: {result: remote-call/group-result}, tp: 2, verdict: P}
  - {st: 3, check: remote-call-request, answer: no, tp: 3, verdict: P, clause: TS 24.379 10.1.5.2.2}
  - {st: 4, procedure: ct-release}
  - {st: 5, procedure: remote-call-asked, dialog: refused}
  - st: 6
    procedure: remote-call-reported
    dialog: refused
    with: {answer: remote-call/group-refusal, result: remote-call/group-result, outcome: fail}
    tp: 4
    verdict: P
