# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: mbms/group-call
title: A group call moves to a bearer, and back to unicast
origin: {kind: derived, from: TS 24.380 10.3}
role: listening client
covers: [TS 23.379 10.10, TS 24.379 14.3.3, TS 24.380 10.3]
requires: [mbms, multicast, group-call, floor-control, display-talker, auto-answer]

purposes:
  1: Reports that it listens to the call when the group is mapped to the bearer.
  2: Does not report again when the Map is repeated.
  3: Takes floor messages from the bearer.
  4: Takes speech from the bearer.
  5: Stays on the bearer after Application Paging.
  6: Leaves the group's subchannel when the group is unmapped, and goes on over unicast.

not-checked:
  - The radio bearer and its keys. IP multicast stands in for it, and the upper tester tells the client of the radio.
  - The case itself against a real client. None has confirmed the MBMS cases.
  - That paging wakes the radio.
  - That a talker ignores its own speech on the bearer.

steps:
  - {st: 1, procedure: call-on-bearer, tp: 1, verdict: P}
  - {st: 2, send: mbms/map}
  - {st: 3, expect: mbms/any-report, within: 3s, tp: 2, verdict: F}
  - {st: 4, send: mbms/taken}
  - {st: 5, check: floor-taken, peer: $users.b, delay: 300ms, tp: 3, verdict: P}
  - {st: 6, check: speech-received, tp: 4, verdict: P}
  - {st: 7, send: mbms/idle}
  - {st: 8, send: mbms/paging}
  - {st: 9, send: mbms/taken, with: {talker: $users.c}}
  - {st: 10, check: floor-taken, peer: $users.c, delay: 300ms, tp: 5, verdict: P}
  - {st: 11, send: mbms/idle}
  - {st: 12, send: mbms/unmap}
  # Unmap is not among the events that demand a report, but a client may send one.
  - until: end
    optional:
      - {st: 13a1, expect: mbms/any-report}
      - {st: 13a2, send: 200, to: 13a1}
  - {st: 14, send: mbms/taken, with: {talker: $users.d}, delay: 300ms}
  - {st: 15, check: floor-taken, peer: $users.d, answer: no, delay: 300ms, clause: TS 24.380 10.3.4, tp: 6, verdict: P}
  - {st: 16, procedure: floor-taken, tp: 6, verdict: P}
  - {st: 17, send: floor/idle}

postamble:
  - {st: Z1, procedure: ct-release}
