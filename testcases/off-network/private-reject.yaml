# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/private-reject
title: The user declines one private call, and lets another ring
origin: {kind: derived, from: TS 24.379 11.2.2}
role: called user
requires: [off-network, private-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Rejects a call that the user declines.
  2: Rejects a call as failed when TFP2 runs out.

steps:
  - {st: 1, send: monp/ss-setup, with: {mode: manual}}
  - {st: 2, expect: monp/ringing}
  - {st: 3, user: decline-call, within: $off-network.tfp2, tolerance: $off-network.tolerance}
  - {st: 4, expect: monp/reject, fields: {monp/reason: {one-of: [reject, failed]}}, tp: 1, verdict: P}
  - {st: 5, send: monp/ss-setup, dialog: second, with: {mode: manual, id: 999}}
  - {st: 6, expect: monp/ringing, dialog: second}
  - st: 7
    expect: monp/reject
    dialog: second
    with: {reason: failed}
    after: $off-network.tfp2
    tolerance: $off-network.tolerance
    tp: 2
    verdict: P
