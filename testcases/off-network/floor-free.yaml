# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/floor-free
title: The client takes a floor that nobody has, and releases it
origin: {kind: derived, from: TS 24.380 7.2}
role: floor participant
requires: [off-network, group-call, floor-control]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Asks for the floor, and again each time T201 runs out.
  2: Takes the floor at the limit of C201.
  3: Speaks.
  4: Releases the floor, and stops speaking.

preamble:
  - {st: P1, procedure: off-join}

steps:
  - {st: 1, user: ptt-press}
  - st: 2
    expect: peer-floor/request
    times: $off-network.c201
    after: $off-network.t201
    tolerance: $off-network.tolerance
    tp: 1
    verdict: P
  - {st: 3, expect: peer-floor/taken, after: $off-network.t201, tolerance: $off-network.tolerance, tp: 2, verdict: P}
  - {st: 4, expect: RTP, packets: 5, tp: 3, verdict: P}
  - {st: 5, user: ptt-release}
  - {st: 6, expect: peer-floor/release, tp: 4, verdict: P}
  - {st: 7, procedure: off-no-speech, tp: 4, verdict: P}
