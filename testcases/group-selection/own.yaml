# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-selection/own
title: The user selects one group and then another
origin: {kind: derived, from: TS 24.379 10.1.1.2.1.1}
role: selecting user
covers: [TS 23.379 10.4]
requires: [group-selection, group-call]

purposes:
  1: Calls the group that the user has selected last.

not-checked:
  - Whether the selection itself sends anything. No clause for that is known.

steps:
  - {st: 1, user: select-group, group: $groups.a}
  - {st: 2, procedure: call-selected-group, tp: 1, verdict: P}
  - {st: 3, user: select-group, group: $groups.b}
  - {st: 4, procedure: call-selected-group, dialog: second, with: {group: $groups.b}, tp: 1, verdict: P}
