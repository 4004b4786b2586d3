# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: first-to-answer/loses
title: Another user answers first
origin: {kind: derived, from: TS 24.379 11.1.1.2.1.2 and 11.1.1.4.2}
role: called user
covers: [TS 23.379 10.15]
requires: [first-to-answer, floor-control]

purposes:
  1: While it rings, answers the CANCEL and ends the INVITE with 487.
  2: Having answered too late, takes the BYE that says it was not selected.

steps:
  - {st: 1, procedure: ct-private-call-manual, conditions: [RINGING_ONLY], with: {invite: first-to-answer/ss-invite}}
  - {st: 2, procedure: ct-cancel, tp: 1, verdict: P}
  - {st: 3, procedure: ct-private-call-manual, dialog: late, with: {invite: first-to-answer/ss-invite}}
  - {st: 4, send: ss/bye-with-reason, dialog: late, with: {reason: not selected for call}}
  - {st: 5, expect: 200, dialog: late, tp: 2, verdict: P, clause: TS 24.379 6.2.6}
