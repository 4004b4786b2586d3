# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: floor/priority
title: The user asks for the floor with a priority
origin: {kind: derived, from: TS 24.380 6.2.4.3.5}
role: floor participant
covers: [TS 23.379 10.9.1]
requires: [group-call, floor-control, floor-priority, auto-answer]

purposes:
  1: Asks with the priority that the user chose while another talks, and takes the floor that it pre-empts.
  2: Never asks for more than the negotiated priority, which is 3.

not-checked:
  - Which priority pre-empts, since the server decides that.

preamble:
  - {st: P1, procedure: ct-group-call}
  - {st: P2, send: floor/taken}

steps:
  - {st: 1, user: ptt-press, priority: 2, delay: $timers.ringing, tp: 1}
  - {st: 2, expect: floor/request, fields: {floor/priority: 2}, clause: TS 24.380 6.2.4.3.5, tp: 1, verdict: P}
  - {st: 3, procedure: floor-grant, tp: 1, verdict: P}
  - {st: 4, procedure: floor-release, tp: 1, verdict: P}
  # A client may refuse this priority, or lower it.
  - {st: 5, user: ptt-press, priority: 200, delay: $timers.ringing, may-be-absent: true, tp: 2}
  - optional:
      - {st: 6, expect: within-limit, within: 2s, tp: 2, verdict: P}
      - {st: 7, send: floor/deny, tp: 2}

postamble:
  - {st: Z1, procedure: ct-release}

messages:
  within-limit:
    derive: floor/request
    clause: TS 24.380 6.2.4.3.5
    fields:
      floor/priority: {range: {min: 0, max: 3}, optional: true}
