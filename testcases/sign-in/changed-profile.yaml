# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: sign-in/changed-profile
title: The user profile changes while the user is signed in
origin: {kind: derived, from: RFC 5875 4.8 and TS 24.379 11.1.5.2.1}
role: requesting user
covers: [TS 24.379 11.1.5.2.1]
requires: [sign-in, document-events, call-back]

purposes:
  1: Fetches the profile when it is told of a change.
  2: Asks for no call-back while the profile forbids it.
  3: Asks for one again once the profile allows it.

steps:
  - {st: 1, network: change-document, document: user-profile, element: actions/anyExt/allow-request-private-call-call-back, value: "false"}
  - {st: 2, expect: http/user-profile, tp: 1, verdict: P}
  - {st: 3, network: documents-fetched, clause: RFC 5875 4.8, tp: 1, verdict: P}
  - {st: 3A, wait: 500ms, text: The client reads what it has fetched.}
  - {st: 4, user: request-call-back, target: $users.b, may-be-absent: true}
  - {st: 5, expect: call-back/request, within: 3s, tp: 2, verdict: F}
  - {st: 6, procedure: permission, with: {name: allow-request-private-call-call-back}}
  - {st: 7, user: request-call-back, target: $users.b, tp: 3}
  - {st: 8, expect: call-back/request, tp: 3, verdict: P}
  - {st: 9, send: 200}
