# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: mbms/announcement
title: Two bearers are announced, and cancelled one by one
origin: {kind: derived, from: TS 24.379 14.3.2}
role: listening client
covers: [TS 23.379 10.10, TS 24.379 14.3.2, TS 24.379 14.3.3]
requires: [mbms, multicast]

purposes:
  1: Takes an announcement, and reports nothing outside the bearer's service area.
  2: Reports to the announcing identity that it listens, once it is in that area.
  3: Reports once that it no longer listens when the bearer is cancelled.
  4: Keeps a bearer that a cancellation does not name.

not-checked:
  - The radio bearer and its keys. IP multicast stands in for it, and the upper tester tells the client of the radio.
  - The case itself against a real client. None has confirmed the MBMS cases.

preamble:
  - {st: P1, user: enter-mbms-area, area: "1002"}

steps:
  - {st: 1, send: mbms/announcement}
  - {st: 2, expect: 200, to: 1, tp: 1, verdict: P}
  - {st: 3, expect: mbms/listening, within: 3s, clause: TS 24.379 14.3.3.1, tp: 1, verdict: F}
  - {st: 4, user: enter-mbms-area, area: "1001"}
  - {st: 5, expect: mbms/listening, tp: 2, verdict: P}
  - {st: 6, send: 200, to: 5}
  - {st: 7, procedure: announce-bearer, with: {tmgi: "100002001100", port: 5006}, tp: 2, verdict: P}
  - {st: 8, procedure: ct-message, with: {message: mbms/cancellation}, tp: 3, verdict: P}
  - {st: 9, expect: mbms/not-listening, tp: 3, verdict: P}
  - {st: 10, send: 200, to: 9}
  - {st: 11, procedure: ct-message, with: {message: mbms/cancellation}, tp: 3, verdict: P}
  - {st: 12, expect: mbms/any-report, within: 3s, tp: 3, verdict: F}
  - {st: 13, send: mbms/cancellation, with: {tmgi: "100002001100"}}
  - {st: 14, expect: 200, to: 13, tp: 4, verdict: P}
  - {st: 15, expect: mbms/not-listening, with: {tmgi: "100002001100"}, tp: 4, verdict: P}
  - {st: 16, send: 200, to: 15}
