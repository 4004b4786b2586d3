# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/floor-private
title: The caller in a private call grants the floor
origin: {kind: derived, from: TS 24.380 7.2}
role: floor participant
requires: [off-network, private-call, auto-answer, floor-control]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Speaks when it is granted the floor.
  2: Releases the floor.

preamble:
  - {st: P1, procedure: off-called}

steps:
  - {st: 1, send: peer-floor/speech, text: User B speaks.}
  - {st: 2, user: ptt-press}
  - {st: 3, expect: peer-floor/request}
  - {st: 4, send: peer-floor/ss-granted}
  - {st: 5, expect: RTP, packets: 5, tp: 1, verdict: P}
  - {st: 6, user: ptt-release}
  - {st: 7, expect: peer-floor/release, tp: 2, verdict: P}
