# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.10"
title: Broadcast group call to a temporary group, client originated
origin: {kind: modelled, from: TS 36.579-2 6.1.1.10}
role: caller
covers: [TS 23.379 10.6.2.5]
requires: [group-call, floor-control, implicit-floor-request, broadcast-call, temporary-group]

purposes:
  1: Calls the temporary group with the broadcast indication, and names its own constituent group.
  2: Acknowledges Floor Taken.
  3: Takes the release.

not-checked:
  - That the client ID is the one of the sign-in; only its form is checked.
  - The notification of the keys for both groups.
  - How a client that does not sign in learns of the temporary group; it must be set up beforehand.

preamble:
  - {st: P1, procedure: regroup}

steps:
  - st: 1
    procedure: co-group-call
    conditions: [BROADCAST, TEMPORARY-GROUP, IMPLICIT_GRANT_REQUESTED, IMPLICIT_REQUEST_REFUSED]
    with: {group: $groups.t, constituent: $groups.a}
    tp: 1
    verdict: P
  - {st: 2, procedure: floor-taken, tp: 2, verdict: P}
  - {st: 3, procedure: ct-release, tp: 3, verdict: P}
