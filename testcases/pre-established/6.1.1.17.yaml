# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.17"
title: Broadcast group call over a pre-established session, client originated
origin: {kind: modelled, from: TS 36.579-2 6.1.1.17}
role: caller
covers: [TS 23.379 10.5, TS 23.379 10.6.2.5]
requires: [group-call, floor-control, broadcast-call, pre-established-session]

purposes:
  1: Starts a broadcast by REFER with no offer, and acknowledges Connect.
  2: Leaves the call by REFER, and keeps the session.

not-checked:
  - The implicit floor request that the official suite has the user make. In this session it would need an offer, which that suite forbids here.
  - That the client ID is the one of the sign-in; only its form is checked.
  - ICE connectivity checks, which the SS does not answer, and the ports and priorities of the candidates.

preamble:
  - {st: P1, procedure: co-session}

steps:
  - {st: 1, procedure: co-session-group-call, conditions: [BROADCAST], tp: 1, verdict: P}
  - {st: 2, procedure: co-session-leave, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
