# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/arbitrator-deny
title: The client has the floor, and denies a request that cannot be queued
origin: {kind: derived, from: TS 24.380 7.2}
role: floor arbitrator
requires: [off-network, group-call, floor-control]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Denies it because another client has permission, and goes on speaking.

preamble:
  - {st: P1, procedure: off-arbitrate}

steps:
  - {st: 1, send: peer-floor/ss-request, with: {queueing: false}}
  - {st: 2, expect: peer-floor/deny, tp: 1, verdict: P}
  - {st: 3, expect: RTP, packets: 10, tp: 1, verdict: P}
