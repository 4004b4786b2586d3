# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.4"
title: Pre-arranged group call, client terminated, manual commencement, accepted and declined
origin: {kind: modelled, from: TS 36.579-2 6.1.1.4}
role: called user
covers: [TS 23.379 10.6.2.3.1.1]
requires: [group-call, floor-control]

purposes:
  1: Tells the user of a group call, and answers once the user accepts.
  2: Takes the release.
  3: Refuses a group call that the user declines with 480 and the warning 110.

steps:
  - {st: 1, procedure: ct-group-call, conditions: [MANUAL], tp: 1, verdict: P}
  - {st: 2, procedure: ct-release, tp: 2, verdict: P}
  - {st: 3, procedure: ct-group-call, dialog: second, conditions: [MANUAL, DECLINED], tp: 3, verdict: P}
