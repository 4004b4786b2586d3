# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.14"
title: Imminent peril group call, client terminated
origin: {kind: modelled, from: TS 36.579-2 6.1.1.14}
role: called user
covers: [TS 23.379 10.6.2.6.2]
requires: [group-call, floor-control, imminent-peril]

purposes:
  1: Tells the user of the call, answers once the user accepts, and shows that it is an imminent peril call.
  2: Takes the release.

steps:
  - {st: 1, procedure: ct-group-call, conditions: [MANUAL, IMMINENT-PERIL], tp: 1, verdict: P}
  - {st: 2, check: imminent-peril-call, level: strict, tp: 1, verdict: P}
  - {st: 3, procedure: ct-release, tp: 2, verdict: P}
