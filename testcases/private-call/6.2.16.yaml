# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.2.16"
title: Ambient listening, locally initiated, client originated
origin: {kind: modelled, from: TS 36.579-2 6.2.16}
role: listened-to user
covers: [TS 23.379 10.14]
requires: [ambient-listening, floor-control]

purposes:
  1: Lets another user listen.
  2: Shows the user nothing of the call.
  3: Releases the call when the user ends it.
  4: Takes a release by the administrator.

not-checked:
  - That the client sends what its microphone hears, since the room may be silent.

steps:
  - {st: 1, procedure: co-ambient-listening, conditions: [LOCAL_INIT], tp: 1, verdict: P}
  - {st: 2, procedure: nothing-shown, tp: 2, verdict: P}
  - {st: 3, procedure: co-release, tp: 3, verdict: P}
  - {st: 4, procedure: co-ambient-listening, dialog: second, conditions: [LOCAL_INIT], tp: 1, verdict: P}
  - {st: 5, procedure: ct-release, dialog: second, with: {bye: ss/bye-with-reason}, tp: 4, verdict: P}
