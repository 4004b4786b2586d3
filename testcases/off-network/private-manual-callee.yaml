# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/private-manual-callee
title: The user accepts a private call, and the acknowledgement is lost
origin: {kind: derived, from: TS 24.379 11.2.2}
role: called user
requires: [off-network, private-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Says that it rings.
  2: Waits for the user.
  3: Accepts, and repeats that each time TFP4 runs out.
  4: Stops at the limit of CFP4.

steps:
  - {st: 1, send: monp/ss-setup, with: {mode: manual}}
  - {st: 2, expect: monp/ringing, tp: 1, verdict: P}
  - {st: 3, expect: monp/accept, after: 600ms, tolerance: 100ms, tp: 2, verdict: F}
  - {st: 4, user: accept-call, within: $off-network.tfp2, tolerance: $off-network.tolerance}
  - st: 5
    expect: monp/accept
    times: $off-network.cfp4
    after: $off-network.tfp4
    tolerance: $off-network.tolerance
    tp: 3
    verdict: P
  - {st: 6, expect: monp/accept, after: $off-network.tfp4, tolerance: $off-network.tolerance, tp: 4, verdict: F}
