# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/private-cancel
title: The user cancels a private call, and no acknowledgement comes
origin: {kind: derived, from: TS 24.379 11.2.2}
role: caller
requires: [off-network, private-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Sends PRIVATE CALL RELEASE, and repeats it each time TFP3 runs out.
  2: Stops at the limit of CFP3.

steps:
  - {st: 1, user: private-call, target: $users.b, floor-control: true, commencement: manual}
  - {st: 2, expect: monp/setup, with: {mode: manual}}
  - {st: 3, send: monp/ringing}
  - {st: 4, user: end-call, within: $off-network.tfp9, tolerance: $off-network.tolerance}
  - st: 5
    expect: monp/release
    times: $off-network.cfp3
    after: $off-network.tfp3
    tolerance: $off-network.tolerance
    tp: 1
    verdict: P
  - {st: 6, expect: monp/release, after: $off-network.tfp3, tolerance: $off-network.tolerance, tp: 2, verdict: F}
