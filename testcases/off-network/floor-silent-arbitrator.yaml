# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/floor-silent-arbitrator
title: The arbitrator falls silent while the client is queued
origin: {kind: derived, from: TS 24.380 7.2}
role: floor participant
requires: [off-network, group-call, floor-control, floor-queueing]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Asks again when T203 runs out.
  2: Takes the floor when nobody answers.

preamble:
  - {st: P1, procedure: off-join}
  - {st: P2, procedure: off-ask-floor}
  - {st: P3, send: peer-floor/ss-queue-position-info}

steps:
  - {st: 1, send: peer-floor/last-speech, text: User B goes out of range in the middle of a word.}
  - {st: 2, expect: peer-floor/request, after: $off-network.t203, tolerance: $off-network.tolerance, tp: 1, verdict: P}
  - {st: 3, expect: peer-floor/taken, within: $off-network.floor-wait, tp: 2, verdict: P}
  - {st: 4, expect: RTP, packets: 5, tp: 2, verdict: P}
