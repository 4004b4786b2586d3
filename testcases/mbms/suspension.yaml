# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: mbms/suspension
title: The radio network is about to suspend a bearer
origin: {kind: derived, from: TS 24.379 14.3.3.1}
role: listening client
covers: [TS 23.379 10.10, TS 24.379 14.3.3]
requires: [mbms, multicast, mbms-suspension]

purposes:
  1: Reports the suspension, and then that it is withdrawn.
  2: Reports nothing for a bearer whose announcement said not to.

not-checked:
  - The radio bearer and its keys. IP multicast stands in for it, and the upper tester tells the client of the radio.
  - The case itself against a real client. None has confirmed the MBMS cases.

preamble:
  - {st: P1, user: enter-mbms-area, area: "1001"}
  - {st: P2, procedure: announce-bearer}
  - {st: P3, procedure: announce-bearer, with: {tmgi: "100002001100", port: 5006, report-suspension: false}}

steps:
  - {st: 1, user: suspend-mbms-bearer, tmgi: "100001001100"}
  - {st: 2, expect: mbms/suspension, tp: 1, verdict: P}
  - {st: 3, send: 200, to: 2}
  - {st: 4, user: keep-mbms-bearer, tmgi: "100001001100"}
  - {st: 5, expect: mbms/suspension, with: {status: not-suspending}, tp: 1, verdict: P}
  - {st: 6, send: 200, to: 5}
  - {st: 7, user: suspend-mbms-bearer, tmgi: "100002001100"}
  - {st: 8, expect: mbms/any-report, within: 3s, tp: 2, verdict: F}
