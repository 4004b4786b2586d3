# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.3"
title: Pre-arranged group call, client originated, manual commencement
origin: {kind: modelled, from: TS 36.579-2 6.1.1.3}
role: caller
covers: [TS 23.379 10.6.2.3.1.1]
requires: [group-call, floor-control, implicit-floor-request]

purposes:
  1: Calls the group in manual commencement with an implicit floor request, and tells the user of the grant.
  2: Releases the floor when the user lets go.
  3: Leaves the call when the user ends it.

not-checked:
  - That the client ID is the one of the sign-in; only its form is checked.

steps:
  - {st: 1, procedure: co-group-call, conditions: [MANUAL, IMPLICIT_GRANT_REQUESTED], tp: 1, verdict: P}
  - {st: 2, procedure: floor-release, tp: 2, verdict: P}
  - {st: 3, procedure: co-leave, tp: 3, verdict: P}
