# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.19"
title: Pre-arranged group call under a functional alias, client originated
origin: {kind: modelled, from: TS 36.579-2 6.1.1.19}
role: caller
covers: [TS 23.379 10.6.2.3.1.1]
requires: [group-call, floor-control, implicit-floor-request, functional-alias]

purposes:
  1: Calls the group under the user's active alias, and tells the user of the grant.
  2: Leaves the call when the user ends it.

not-checked:
  - That the client ID is the one of the sign-in; only its form is checked.

preamble:
  - {st: P1, procedure: activate-alias}

steps:
  - st: 1
    procedure: co-group-call
    conditions: [UNDER_ALIAS, IMPLICIT_GRANT_REQUESTED]
    with: {alias: $aliases.a}
    tp: 1
    verdict: P
  - {st: 2, procedure: co-leave, tp: 2, verdict: P}
