# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/private-automatic-callee
title: The client takes a private call in automatic commencement, and the caller releases it
origin: {kind: derived, from: TS 24.379 11.2.2}
role: called user
requires: [off-network, private-call, auto-answer]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Accepts without the user.
  2: Stops repeating its answer when it is acknowledged.
  3: Acknowledges the release.

steps:
  - {st: 1, procedure: off-called, tp: 1, verdict: P}
  - st: 2
    expect: monp/accept
    after: $off-network.tfp4
    tolerance: $off-network.tolerance
    clause: TS 24.379 11.2.2.4.3.4
    tp: 2
    verdict: F
  - {st: 3, send: monp/release}
  - {st: 4, expect: monp/release-ack, tp: 3, verdict: P}
