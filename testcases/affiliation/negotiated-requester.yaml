# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: affiliation/negotiated-requester
title: The user asks another to leave a group
origin: {kind: derived, from: TS 24.379 9.2.1.4}
role: authorised user
covers: [TS 23.379 10.3, TS 24.379 9.2.1.4]
requires: [negotiated-affiliation]

purposes:
  1: Sends the command to de-affiliate, and tells the user that it was delivered.

steps:
  - {st: 1, user: request-deaffiliation, target: $users.b, group: $groups.a}
  - {st: 2, expect: affiliation/command, conditions: [LEAVING], tp: 1, verdict: P}
  - {st: 3, send: 200}
  - {st: 4, check: affiliation-request-delivered, tp: 1, verdict: P}
