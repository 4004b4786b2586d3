# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.20"
title: Pre-arranged group call with several talkers at once
origin: {kind: modelled, from: TS 36.579-2 6.1.1.20}
role: caller
covers: [TS 23.379 10.9.1]
requires: [group-call, floor-control, implicit-floor-request, multi-talker]

purposes:
  1: Calls the group with an implicit floor request, and tells the user of the grant.
  2: Keeps the floor while a second talker comes and goes, and tells the user of both.
  3: Leaves the call when the user ends it.

not-checked:
  - That the client ID is the one of the sign-in; only its form is checked.
  - How a client that does not sign in learns that the group allows two talkers; it must be set up beforehand.
  - The talkers' locations; Floor Taken has no List of Locations, since none is known.

preamble:
  - {st: P1, procedure: multi-talker-group}

steps:
  - {st: 1, procedure: co-group-call, conditions: [IMPLICIT_GRANT_REQUESTED], tp: 1, verdict: P}
  - {st: 2, send: floor/taken, conditions: [MULTI-TALKER], tp: 2}
  - {st: 3, check: multi-talker, level: strict, tp: 2, verdict: P}
  - {st: 4, send: floor/release-multi-talker, tp: 2}
  - {st: 5, check: talker-released, level: strict, tp: 2, verdict: P}
  # The release shows that the UE still had the floor.
  - {st: 6, procedure: floor-release, conditions: [MULTI-TALKER], tp: 2, verdict: P}
  - {st: 7, procedure: co-leave, tp: 3, verdict: P}
