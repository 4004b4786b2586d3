# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-selection/remote-requester
title: The user changes the selected group of another
origin: {kind: derived, from: TS 24.379 10.1.4.2.1}
role: authorised user
covers: [TS 23.379 10.4, TS 24.379 10.1.4.2.1]
requires: [group-selection]

purposes:
  1: Asks for the change, and takes a success, a failure and a refusal.

steps:
  - {st: 1, user: change-selected-group, target: $users.b, group: $groups.b}
  - {st: 2, expect: selection/request, tp: 1, verdict: P}
  - {st: 3, send: 200}
  - {st: 4, send: selection/outcome}
  - {st: 5, expect: 200, tp: 1, verdict: P}
  - {st: 6, check: group-change-succeeded, level: advice, tp: 1, verdict: P}
  - {st: 7, user: change-selected-group, target: $users.b, group: $groups.a}
  - {st: 8, expect: selection/request, with: {group: $groups.a}, tp: 1, verdict: P}
  - {st: 9, send: 200}
  - {st: 10, send: selection/outcome, with: {group: $groups.a, outcome: fail}}
  - {st: 11, expect: 200, tp: 1, verdict: P}
  - {st: 12, check: group-change-failed, level: advice, tp: 1, verdict: P}
  - {st: 13, user: change-selected-group, target: $users.b, group: $groups.a}
  - {st: 14, expect: selection/request, with: {group: $groups.a}, tp: 1, verdict: P}
  - {st: 15, send: ss/refusal, with: {warning: 155 user not authorised to change user's selected group}}
  - {st: 16, check: group-change-failed, level: advice, tp: 1, verdict: P}
