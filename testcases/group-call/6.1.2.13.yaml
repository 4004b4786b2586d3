# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.2.13"
title: Chat group call under a functional alias
origin: {kind: modelled, from: TS 36.579-2 6.1.2.13}
role: caller
covers: [TS 23.379 10.6.2.3.1.2]
requires: [chat-call, floor-control, implicit-floor-request, functional-alias]

purposes:
  1: Joins the chat group under the user's active alias, takes a grant in the answer, and tells the user.
  2: Leaves the call when the user ends it.

not-checked:
  - That the client ID is the one of the sign-in; only its form is checked.

preamble:
  - {st: P1, procedure: chat-group}
  - {st: P2, procedure: activate-alias}

steps:
  - st: 1
    procedure: co-group-call
    conditions: [CHAT, UNDER_ALIAS, IMPLICIT_GRANT_REQUESTED, IMPLICIT_FLOOR_GRANTED]
    with: {alias: $aliases.a}
    tp: 1
    verdict: P
  - {st: 2, procedure: co-leave, tp: 2, verdict: P}
