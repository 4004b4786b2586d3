# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.8"
title: Broadcast group call, client originated
origin: {kind: modelled, from: TS 36.579-2 6.1.1.8}
role: caller
covers: [TS 23.379 10.6.2.5]
requires: [group-call, floor-control, implicit-floor-request, broadcast-call]

purposes:
  1: Calls the group with the broadcast indication and no Resource-Priority.
  2: Does not speak when the answer refuses its implicit floor request.
  3: Takes the release.

not-checked:
  - That the client ID is the one of the sign-in; only its form is checked.

steps:
  - st: 1
    procedure: co-group-call
    conditions: [BROADCAST, IMPLICIT_GRANT_REQUESTED, IMPLICIT_REQUEST_REFUSED]
    tp: 1
    verdict: P
  - {st: 2, procedure: no-speech, tp: 2, verdict: P}
  - {st: 3, procedure: ct-release, tp: 3, verdict: P}
