# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: pre-established/peril-caller
title: The user makes an imminent peril call over a pre-established session
origin: {kind: derived, from: TS 24.379 10.1.1.2.2.1 and 6.2.8.1}
role: caller
covers: [TS 23.379 10.5, TS 23.379 10.6.2.6.2]
requires: [group-call, imminent-peril, floor-control, pre-established-session]

purposes:
  1: Marks the REFER as an imminent peril, with its Resource-Priority, and acknowledges Connect.
  2: Leaves the call by REFER, and keeps the session.

not-checked:
  - ICE connectivity checks, which the SS does not answer, and the ports and priorities of the candidates.

preamble:
  - {st: P1, procedure: co-session}

steps:
  - {st: 1, procedure: co-session-group-call, conditions: [IMMINENT-PERIL], tp: 1, verdict: P}
  - {st: 2, procedure: co-session-leave, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
