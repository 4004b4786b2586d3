# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.11"
title: Emergency group call, client originated
origin: {kind: modelled, from: TS 36.579-2 6.1.1.11}
role: caller
covers: [TS 23.379 10.6.2.6.1]
requires: [group-call, floor-control, implicit-floor-request, emergency-call]

purposes:
  1: Calls the group with the emergency indication and priority, takes a grant in the answer, and tells the user.
  2: Takes the release.

not-checked:
  - That the client ID is the one of the sign-in; only its form is checked.
  - Whether alert-ind has the value that the vendor declared; either passes, with a location report if it is true.
  - What a location report holds.

steps:
  - st: 1
    procedure: co-group-call
    conditions: [EMERGENCY, IMPLICIT_GRANT_REQUESTED, IMPLICIT_FLOOR_GRANTED]
    tp: 1
    verdict: P
  - {st: 2, check: call-established, level: strict, tp: 1, verdict: P}
  - {st: 3, procedure: ct-release, tp: 2, verdict: P}
