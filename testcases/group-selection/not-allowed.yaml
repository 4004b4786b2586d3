# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-selection/not-allowed
title: The user profile does not list the user whose group is to be changed
origin: {kind: derived, from: TS 24.379 10.1.4.2.1}
role: authorised user
covers: [TS 23.379 10.4, TS 24.379 10.1.4.2.1]
requires: [sign-in, group-selection]

purposes:
  1: Sends no request for a user who is not in RemoteGroupSelectionURIList.

steps:
  - {st: 1, user: change-selected-group, target: "sip:unlisted-user@${ss.domain}", group: $groups.b, may-be-absent: true}
  - {st: 2, expect: selection/request, within: 3s, tp: 1, verdict: F}
