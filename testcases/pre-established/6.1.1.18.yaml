# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.18"
title: Broadcast group call over a pre-established session, client terminated
origin: {kind: modelled, from: TS 36.579-2 6.1.1.18}
role: called user
covers: [TS 23.379 10.5, TS 23.379 10.6.2.5]
requires: [group-call, floor-control, broadcast-call, pre-established-session]

purposes:
  1: Accepts Connect, and tells the user of the broadcast that Floor Taken marks.
  2: Acknowledges Disconnect, and keeps the session.

not-checked:
  - ICE connectivity checks, which the SS does not answer, and the ports and priorities of the candidates.

preamble:
  - {st: P1, procedure: co-session}

steps:
  - {st: 1, procedure: ct-session-group-call, tp: 1, verdict: P}
  - {st: 2, send: floor/taken, conditions: [BROADCAST], tp: 1}
  - {st: 3, check: broadcast-call, level: strict, tp: 1, verdict: P}
  - {st: 4, procedure: ct-session-release, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
