# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/floor-queued
title: The client waits in the queue, withdraws, waits again, and is granted the floor
origin: {kind: derived, from: TS 24.380 7.2}
role: floor participant
requires: [off-network, group-call, floor-control, floor-queueing]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Does not speak while it is queued.
  2: Withdraws its request.
  3: Speaks when it is granted the floor and the user takes it.

preamble:
  - {st: P1, procedure: off-join}

steps:
  - {st: 1, procedure: off-ask-floor}
  - {st: 2, send: peer-floor/ss-queue-position-info}
  - {st: 3, procedure: off-no-speech, tp: 1, verdict: P}
  - {st: 4, check: floor-queued, level: advice}
  - {st: 5, user: ptt-release}
  - {st: 6, expect: peer-floor/release, tp: 2, verdict: P}
  - {st: 7, user: ptt-press}
  - {st: 8, expect: peer-floor/request}
  - {st: 9, send: peer-floor/ss-queue-position-info}
  - {st: 10, send: peer-floor/ss-granted, delay: 100ms}
  - {st: 11, user: accept-floor, within: $off-network.t233, tolerance: $off-network.tolerance}
  - {st: 12, expect: RTP, packets: 5, tp: 3, verdict: P}
