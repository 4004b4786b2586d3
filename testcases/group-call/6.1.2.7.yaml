# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.2.7"
title: Emergency chat group call, client originated
origin: {kind: modelled, from: TS 36.579-2 6.1.2.7}
role: caller
covers: [TS 23.379 10.6.2.3.1.2, TS 23.379 10.6.2.6.1]
requires: [chat-call, floor-control, implicit-floor-request, emergency-call]
conditions: [CHAT, EMERGENCY]

purposes:
  1: Joins the chat group with the emergency indication and priority, and tells the user of the grant.
  2: Leaves the call when the user ends it.

not-checked:
  - That the client ID is the one of the sign-in; only its form is checked.
  - Whether alert-ind has the value that the vendor declared; either passes, with a location report if it is true.
  - What a location report holds.

preamble:
  - {st: P1, procedure: chat-group}

steps:
  - {st: 1, procedure: co-group-call, conditions: [IMPLICIT_GRANT_REQUESTED], tp: 1, verdict: P}
  - {st: 2, procedure: co-leave, tp: 2, verdict: P}
