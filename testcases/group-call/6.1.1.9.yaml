# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.9"
title: Broadcast group call, client terminated
origin: {kind: modelled, from: TS 36.579-2 6.1.1.9}
role: called user
covers: [TS 23.379 10.6.2.5]
requires: [group-call, floor-control, broadcast-call]

purposes:
  1: Tells the user of a broadcast call, and answers once the user accepts.
  2: Takes the release.

steps:
  - {st: 1, procedure: ct-group-call, conditions: [MANUAL, BROADCAST], tp: 1, verdict: P}
  - {st: 2, procedure: ct-release, tp: 2, verdict: P}
