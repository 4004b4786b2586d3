# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: alert/cancel-for-other
title: The user cancels the alerts of others, and with the second the group's emergency
origin: {kind: derived, from: TS 24.379 12.1.1.2}
role: authorised user
covers: [TS 23.379 10.6.2.6.3, TS 24.379 12.1.1.2]
requires: [emergency-alert]

purposes:
  1: Names the user whose alert it cancels.
  2: Ends the group's emergency with the same request.

steps:
  - {st: 1, procedure: ct-message, with: {message: alert/raised-by-other}}
  - {st: 2, user: cancel-emergency-alert, group: $groups.a, target: $users.b}
  - {st: 3, expect: alert/cancel, fields: {mcptt-info/originated-by: $users.b}, tp: 1, verdict: P}
  - {st: 4, send: 200, to: 3}
  - {st: 5, send: alert/receipt, with: {alert: false, client: $step.3/mcptt-info/mcptt-client-id}}
  - {st: 6, expect: 200, to: 5, tp: 1, verdict: P}
  - {st: 7, send: alert/raised-by-other, with: {peer: $users.c}, fields: {mcptt-info/emergency-ind: true}}
  - {st: 8, expect: 200, to: 7}
  - {st: 9, user: cancel-emergency-alert, group: $groups.a, target: $users.c, end-emergency: true}
  - {st: 10, expect: alert/cancel, fields: {mcptt-info/originated-by: $users.c, mcptt-info/emergency-ind: false}, tp: 2, verdict: P}
  - {st: 11, send: 200, to: 10}
  - st: 12
    send: alert/receipt
    with: {alert: false, client: $step.10/mcptt-info/mcptt-client-id}
    fields: {mcptt-info/emergency-ind: false}
  - {st: 13, expect: 200, to: 12, tp: 2, verdict: P}
