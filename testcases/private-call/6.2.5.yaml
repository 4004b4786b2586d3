# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.2.5"
title: Emergency private call, client originated, forced answer, no floor control
origin: {kind: modelled, from: TS 36.579-2 6.2.5}
role: caller
covers: [TS 24.379 11.1.2.2]
requires: [private-call, emergency-call, forced-answer]
conditions: [FORCE, EMERGENCY-CALL, WITHOUT_MEDIACONTROL]

purposes:
  1: Makes an emergency call that forces an automatic answer, and tells the user that it is up.
  2: Releases the call when the user ends it.

not-checked:
  - Whether alert-ind has the value that the vendor declared; either passes, with a location report if it is true.
  - What a location report holds.
  - That the client ID is the one of the sign-in; only its form is checked.

steps:
  - {st: 1, procedure: co-private-call, with: {invite: call/emergency}, tp: 1, verdict: P}
  - {st: 2, procedure: co-release, tp: 2, verdict: P}
