# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: alert/group-state
title: A member outside the call is told of the group's emergency and imminent peril
origin: {kind: derived, from: TS 24.379 12.1.1.3}
role: group member
covers: [TS 23.379 10.6.2.6, TS 24.379 12.1.1.3]
requires: [emergency-alert]

purposes:
  1: Takes the notice of each state and of its end, and shows it.

steps:
  - {st: 1, send: alert/notice, fields: {mcptt-info/emergency-ind: true}}
  - {st: 2, expect: 200, tp: 1, verdict: P}
  - {st: 3, check: group-emergency, group: $groups.a, level: advice, tp: 1, verdict: P}
  - {st: 4, send: alert/notice, fields: {mcptt-info/emergency-ind: false}}
  - {st: 5, expect: 200, tp: 1, verdict: P}
  - {st: 6, check: group-emergency-ended, group: $groups.a, level: advice, tp: 1, verdict: P}
  - {st: 7, send: alert/notice, fields: {mcptt-info/imminentperil-ind: true}}
  - {st: 8, expect: 200, tp: 1, verdict: P}
  - {st: 9, check: group-imminent-peril, group: $groups.a, level: advice, tp: 1, verdict: P}
  - {st: 10, send: alert/notice, fields: {mcptt-info/imminentperil-ind: false}}
  - {st: 11, expect: 200, tp: 1, verdict: P}
  - {st: 12, check: group-imminent-peril-ended, group: $groups.a, level: advice, tp: 1, verdict: P}
