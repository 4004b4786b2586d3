# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/floor-denied
title: The arbitrator denies the floor
origin: {kind: derived, from: TS 24.380 7.2}
role: floor participant
requires: [off-network, group-call, floor-control]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Does not ask again, nor take the floor.
  2: Does not speak.

preamble:
  - {st: P1, procedure: off-join}

steps:
  - {st: 1, procedure: off-ask-floor}
  - {st: 2, send: peer-floor/ss-deny}
  - {st: 3, expect: peer-floor/request, after: $off-network.t201, tolerance: $off-network.tolerance, tp: 1, verdict: F}
  - {st: 4, procedure: off-no-speech, tp: 2, verdict: P}
  - {st: 5, check: floor-denied, level: advice}
