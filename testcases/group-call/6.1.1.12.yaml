# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.12"
title: Emergency group call, client terminated
origin: {kind: modelled, from: TS 36.579-2 6.1.1.12}
role: called user
covers: [TS 23.379 10.6.2.6.1]
requires: [group-call, floor-control, emergency-call]

purposes:
  1: Tells the user of the call, answers once the user accepts, and shows that it is an emergency call.
  2: Takes the release.

steps:
  - {st: 1, procedure: ct-group-call, conditions: [MANUAL, EMERGENCY], tp: 1, verdict: P}
  - {st: 2, check: emergency-call, level: strict, tp: 1, verdict: P}
  - {st: 3, procedure: ct-release, tp: 2, verdict: P}
