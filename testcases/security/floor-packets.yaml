# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: security/floor-packets
title: The client ignores floor control that is forged, replayed or in the clear
origin: {kind: derived, from: TS 33.180 9.4 and RFC 3711 3.4}
role: floor participant
covers: [TS 33.180 9.4]
requires: [security, floor-protection, group-call, floor-control]

purposes:
  1: Acknowledges a genuine Floor Taken, under the client-server key.
  2: Ignores the same packet when it comes again.
  3: Ignores a Floor Taken whose authentication tag is wrong.
  4: Ignores a Floor Taken that is not protected.
  5: Still takes a genuine one afterwards.

not-checked:
  - Whether the client plays forged or replayed speech, which nothing on the wire shows.

# Each message asks for a Floor Ack, which shows whether the client has taken it.
steps:
  - {st: 1, procedure: ct-group-call}
  - {st: 2, procedure: floor-taken, tp: 1, verdict: P}
  - {st: 3, network: spoil, how: floor-replayed}
  - {st: 4, send: floor/taken, conditions: [ACK]}
  - {st: 5, expect: floor/ack, within: 2s, clause: RFC 3711 3.3.2, tp: 2, verdict: F}
  - {st: 6, network: spoil, how: floor-forged}
  - {st: 7, send: floor/taken, conditions: [ACK], with: {talker: $users.c}}
  - {st: 8, expect: floor/ack, within: 2s, clause: RFC 3711 3.4, tp: 3, verdict: F}
  - {st: 9, network: spoil, how: floor-in-clear}
  - {st: 10, send: floor/taken, conditions: [ACK], with: {talker: $users.d}}
  - {st: 11, expect: floor/ack, within: 2s, clause: RFC 3711 3.4, tp: 4, verdict: F}
  - {st: 12, procedure: floor-taken, with: {talker: $users.c}, tp: 5, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
