# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.21"
title: Pre-arranged group call with no implicit floor request, client originated
origin: {kind: modelled, from: TS 36.579-2 6.1.1.21}
role: caller
covers: [TS 23.379 10.6.2.3.1.1, TS 23.379 10.9.1]
requires: [group-call, floor-control]

purposes:
  1: Calls the group without asking for the floor.
  2: Asks for the floor when the user presses, acknowledges the grant, and tells the user.
  3: Leaves the call when the user ends it.

not-checked:
  - That the client ID is the one of the sign-in; only its form is checked.

steps:
  - {st: 1, procedure: co-group-call, conditions: [NO_IMPLICIT_REQUEST], tp: 1, verdict: P}
  - {st: 2, procedure: floor-talk, tp: 2, verdict: P}
  - {st: 3, procedure: co-leave, tp: 3, verdict: P}
