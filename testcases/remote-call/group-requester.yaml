# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: remote-call/group-requester
title: The user makes another user's client call a group
origin: {kind: derived, from: TS 24.379 10.1.5.2.1}
role: requesting user
covers: [TS 23.379 10.16]
requires: [remote-call, group-call]
conditions: [TO_GROUP]

purposes:
  1: Sends the request to the remote user, with the group and whether to notify.
  2: Takes the report of the outcome.

steps:
  - {st: 1, user: request-remote-group-call, target: $users.b, group: $groups.a, notify: true}
  - {st: 2, expect: remote-call/group-request, tp: 1, verdict: P}
  - {st: 3, send: 200}
  - {st: 4, procedure: ct-message, with: {message: remote-call/ss-result}, tp: 2, verdict: P}
  - {st: 5, check: remote-call-succeeded, level: advice, tp: 2, verdict: P}
  - {st: 6, user: request-remote-group-call, target: $users.b, group: $groups.a, notify: false}
  - {st: 7, expect: remote-call/group-request, with: {notify: false}, tp: 1, verdict: P}
  - {st: 8, send: ss/refusal, with: {warning: 120 user is not affiliated to this group}}
  - {st: 9, check: remote-call-failed, level: advice, tp: 2, verdict: P}
