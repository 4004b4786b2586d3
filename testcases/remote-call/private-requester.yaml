# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: remote-call/private-requester
title: The user makes another user's client call a third user
origin: {kind: derived, from: TS 24.379 11.1.7.2.1}
role: requesting user
covers: [TS 23.379 10.16]
requires: [remote-call, private-call]

purposes:
  1: Sends the request to the remote user, with the called user and whether to notify.
  2: Takes the report of a success, and of a failure.

steps:
  - {st: 1, user: request-remote-private-call, target: $users.b, called: $users.c, notify: true}
  - {st: 2, expect: remote-call/private-request, tp: 1, verdict: P}
  - {st: 3, send: 200}
  - {st: 4, procedure: ct-message, with: {message: remote-call/ss-result}, tp: 2, verdict: P}
  - {st: 5, check: remote-call-succeeded, level: advice, tp: 2, verdict: P}
  - {st: 6, user: request-remote-private-call, target: $users.b, called: $users.c, notify: false}
  - {st: 7, expect: remote-call/private-request, with: {notify: false}, tp: 1, verdict: P}
  - {st: 8, send: 200}
  - {st: 9, send: remote-call/ss-result, with: {outcome: fail}}
  - {st: 10, expect: 200, tp: 2, verdict: P}
  - {st: 11, check: remote-call-failed, level: advice, tp: 2, verdict: P}
