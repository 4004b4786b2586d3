# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/not-authorised
title: The server refuses a user who may not make group calls
origin: {kind: derived, from: TS 24.379 10.1.1.2.1.1}
role: caller
covers: [TS 23.379 10.6.2.3.1.1]
requires: [group-call, floor-control]

purposes:
  1: Takes a 403 with the warning 109 and does not call again by itself.

not-checked:
  - The client's own check of the user profile.

steps:
  - {st: 1, procedure: co-group-invite}
  - st: 2
    procedure: call-refused
    with: {warning: 109 user not authorised to make prearranged group calls}
    clause: TS 24.379 10.1.1.2.1.1
    tp: 1
    verdict: P
  - {st: 3, check: call-failed, level: advice, tp: 1, verdict: P}
