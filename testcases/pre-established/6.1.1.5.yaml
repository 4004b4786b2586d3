# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.5"
title: Pre-arranged group call over a pre-established session, client originated
origin: {kind: modelled, from: TS 36.579-2 6.1.1.5}
role: caller
covers: [TS 23.379 10.5, TS 23.379 10.6.2.3.1.1]
requires: [group-call, floor-control, implicit-floor-request, pre-established-session]

purposes:
  1: Calls the group by REFER with an implicit floor request, acknowledges Connect, and tells the user of the grant.
  2: Leaves the call by REFER, and keeps the session.

not-checked:
  - That the client ID is the one of the sign-in; only its form is checked.
  - ICE connectivity checks, which the SS does not answer, and the ports and priorities of the candidates.

preamble:
  - {st: P1, procedure: co-session}

steps:
  - {st: 1, procedure: co-session-group-call, conditions: [IMPLICIT_GRANT_REQUESTED], tp: 1, verdict: P}
  - {st: 2, send: floor/granted, tp: 1}
  - {st: 3, check: floor-granted, clause: TS 24.380 6.2.4.4.2, tp: 1, verdict: P}
  - {st: 4, procedure: co-session-leave, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
