# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/arbitrator-queue
title: The client has the floor, queues two requests, and hands the floor on
origin: {kind: derived, from: TS 24.380 7.2}
role: floor arbitrator
requires: [off-network, group-call, floor-control, floor-queueing]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Queues each request.
  2: Grants the floor to the first, and passes the rest of the queue on.
  3: Stops repeating the grant when that user speaks.

preamble:
  - {st: P1, procedure: off-arbitrate}

steps:
  - {st: 1, send: peer-floor/ss-request}
  - {st: 2, expect: peer-floor/queue-position-info, tp: 1, verdict: P}
  - {st: 3, send: peer-floor/ss-request, with: {by: $users.c, ssrc: 3003}}
  - {st: 4, expect: peer-floor/queue-position-info, with: {peer: $users.c, position: 2}, tp: 1, verdict: P}
  - {st: 5, user: ptt-release}
  - st: 6
    expect: peer-floor/granted
    fields: {floor/queued-user-id: {includes: $users.c}}
    advice: {floor/queue-size: 1}
    tp: 2
    verdict: P
  - {st: 7, send: peer-floor/speech, text: User B speaks.}
  - {st: 8, expect: peer-floor/granted, after: $off-network.t205, tolerance: $off-network.tolerance, tp: 3, verdict: F}
  - {st: 9, procedure: off-no-speech, tp: 3, verdict: P}
