# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/arbitrator-grant-timer
title: The user to whom the client grants the floor stays silent
origin: {kind: derived, from: TS 24.380 7.2}
role: floor arbitrator
requires: [off-network, group-call, floor-control, floor-queueing]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Repeats the grant each time T205 runs out.
  2: Stops at the limit of C205.

preamble:
  - {st: P1, procedure: off-arbitrate}

steps:
  - {st: 1, send: peer-floor/ss-request}
  - {st: 2, expect: peer-floor/queue-position-info}
  - {st: 3, user: ptt-release}
  - st: 4
    expect: peer-floor/granted
    times: $off-network.c205
    after: $off-network.t205
    tolerance: $off-network.tolerance
    tp: 1
    verdict: P
  - {st: 5, expect: peer-floor/granted, after: $off-network.t205, tolerance: $off-network.tolerance, tp: 2, verdict: F}
