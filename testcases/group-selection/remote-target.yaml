# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-selection/remote-target
title: Another user changes the selected group
origin: {kind: derived, from: TS 24.379 10.1.4.2.2}
role: target user
covers: [TS 23.379 10.4, TS 24.379 10.1.4.2.2]
requires: [group-selection, group-call]

purposes:
  1: Reports success to the user who asked, with no action of its own user.
  2: Makes its next call to the new group.

preamble:
  - {st: P1, user: select-group, group: $groups.a}

steps:
  - {st: 1, send: selection/request-to-target, with: {peer: $users.c}}
  - {st: 2, expect: 200, to: 1, tp: 1, verdict: P}
  - {st: 3, expect: selection/response, with: {target: $users.c}, tp: 1, verdict: P}
  - {st: 4, send: 200, to: 3}
  - {st: 5, procedure: call-selected-group, with: {group: $groups.b}, tp: 2, verdict: P}
