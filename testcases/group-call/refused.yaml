# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/refused
title: A chat group is full, and the user tries again
origin: {kind: derived, from: TS 24.379 10.1.2.2.1.1}
role: caller
covers: [TS 23.379 10.6.2.3.1.2]
requires: [chat-call, floor-control]
conditions: [CHAT]

purposes:
  1: Takes a 486 with the warning 122 and does not join again by itself.
  2: Joins when the user tries again, with working floor control.

preamble:
  - {st: P1, procedure: chat-group}

steps:
  - {st: 1, procedure: co-group-invite}
  - st: 2
    procedure: call-refused
    with: {refusal: group/full, warning: 122 too many participants}
    clause: TS 24.379 10.1.2.2.1.1
    tp: 1
    verdict: P
  - {st: 3, check: call-failed, level: advice, tp: 1, verdict: P}
  - {st: 4, procedure: co-group-call, dialog: second, tp: 2, verdict: P}
  - {st: 5, procedure: floor-turn, dialog: second, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release, dialog: second}
