# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: floor/unknown-contents
title: The server sends what a later release defines
origin: {kind: derived, from: TS 24.380 8.1.4}
role: floor participant
covers: [TS 23.379 10.9.1]
requires: [group-call, floor-control, auto-answer]

purposes:
  1: Ignores an unknown field, and takes the message that has it.
  2: Ignores a message of an unknown subtype, and keeps the floor.

preamble:
  - {st: P1, procedure: ct-group-call}

steps:
  - {st: 1, procedure: floor-ask, tp: 1, verdict: P}
  - {st: 2, send: floor/granted, conditions: [ACK], fields: {floor/unknown-field: "99:0a0b0c"}, tp: 1}
  - {st: 3, expect: floor/ack, clause: TS 24.380 8.1.4, tp: 1, verdict: P}
  - {st: 4, send: floor/ss, fields: {floor/type: 13}, tp: 2}
  - {st: 5, expect: floor/release, after: 500ms, tolerance: 100ms, clause: TS 24.380 8.1.4, tp: 2, verdict: F}
  - {st: 6, procedure: floor-release, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
