# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: pre-established/emergency-caller
title: The user makes an emergency group call over a pre-established session
origin: {kind: derived, from: TS 24.379 10.1.1.2.2.1 and 6.2.8.1}
role: caller
covers: [TS 23.379 10.5, TS 23.379 10.6.2.6.1]
requires: [group-call, emergency-call, floor-control, pre-established-session]

purposes:
  1: Marks the REFER as an emergency, with its Resource-Priority, and acknowledges Connect.
  2: Leaves the call by REFER, and keeps the session.

not-checked:
  - An alert that goes with the call, and the place of its location in the REFER.
  - ICE connectivity checks, which the SS does not answer, and the ports and priorities of the candidates.

preamble:
  - {st: P1, procedure: co-session}

steps:
  - {st: 1, procedure: co-session-group-call, conditions: [EMERGENCY], tp: 1, verdict: P}
  - {st: 2, procedure: co-session-leave, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
