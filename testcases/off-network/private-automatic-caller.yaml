# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/private-automatic-caller
title: The client makes a private call in automatic commencement, and releases it
origin: {kind: derived, from: TS 24.379 11.2.2}
role: caller
requires: [off-network, private-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Asks for automatic commencement.
  2: Acknowledges the answer.
  3: Has the floor as the caller.
  4: Releases the call.
  5: Stops repeating the release when it is acknowledged.

steps:
  - {st: 1, user: private-call, target: $users.b, floor-control: true, commencement: auto, implicit-floor-request: true}
  - {st: 2, expect: monp/setup, tp: 1, verdict: P}
  - {st: 3, send: monp/ss-accept}
  - {st: 4, expect: monp/accept-ack, tp: 2, verdict: P}
  - {st: 5, expect: RTP, packets: 5, clause: TS 24.380 7.2, tp: 3, verdict: P}
  - {st: 6, user: end-call}
  - {st: 7, expect: monp/release, tp: 4, verdict: P}
  - {st: 8, send: monp/release-ack}
  - {st: 9, expect: monp/release, after: $off-network.tfp3, tolerance: $off-network.tolerance, tp: 5, verdict: F}
