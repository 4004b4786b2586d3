# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/private-rejected
title: The other user rejects the private call
origin: {kind: derived, from: TS 24.379 11.2.2}
role: caller
requires: [off-network, private-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Stops repeating its request.

steps:
  - {st: 1, user: private-call, target: $users.b, floor-control: true, commencement: manual}
  - {st: 2, expect: monp/setup, with: {mode: manual}}
  - {st: 3, send: monp/reject}
  - st: 4
    expect: monp/setup
    with: {mode: manual}
    after: $off-network.tfp1
    tolerance: $off-network.tolerance
    clause: TS 24.379 11.2.2
    tp: 1
    verdict: F
  - {st: 5, check: call-failed, level: advice}
