# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/floor-position-timer
title: A request for the place in the queue gets no answer
origin: {kind: derived, from: TS 24.380 7.2}
role: floor participant
requires: [off-network, group-call, floor-control, floor-queueing]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Repeats it each time T204 runs out.
  2: Stops at the limit of C204.

preamble:
  - {st: P1, procedure: off-join}
  - {st: P2, procedure: off-ask-floor}
  - {st: P3, send: peer-floor/ss-queue-position-info}

steps:
  - {st: 1, user: ask-queue-position}
  - st: 2
    expect: peer-floor/queue-position-request
    times: $off-network.c204
    after: $off-network.t204
    tolerance: $off-network.tolerance
    tp: 1
    verdict: P
  - st: 3
    expect: peer-floor/queue-position-request
    after: $off-network.t204
    tolerance: $off-network.tolerance
    tp: 2
    verdict: F
