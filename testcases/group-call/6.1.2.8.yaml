# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.2.8"
title: Emergency chat group call, client terminated
origin: {kind: modelled, from: TS 36.579-2 6.1.2.8}
role: called user
covers: [TS 23.379 10.6.2.3.1.2, TS 23.379 10.6.2.6.1]
requires: [chat-call, floor-control, emergency-call]
conditions: [CHAT, EMERGENCY]

purposes:
  1: Answers an emergency call of a chat group by itself.
  2: Acknowledges Floor Taken.
  3: Takes the release.

preamble:
  - {st: P1, procedure: chat-group}

steps:
  - {st: 1, procedure: ct-group-call, tp: 1, verdict: P}
  - {st: 2, procedure: floor-taken, tp: 2, verdict: P}
  - {st: 3, procedure: ct-release, tp: 3, verdict: P}
