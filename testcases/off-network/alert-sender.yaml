# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/alert-sender
title: The user raises an emergency alert, and cancels it
origin: {kind: derived, from: "TS 24.379 12.2.3.1, 12.2.3.2 and 12.2.3.5"}
role: sender
requires: [off-network, emergency-alert]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Sends the alert to the group.
  2: Repeats it when TFE2 runs out, although it was acknowledged.
  3: Cancels it.
  4: Repeats it no more.

steps:
  - {st: 1, user: emergency-alert, group: $groups.a}
  - {st: 2, expect: monp/alert, tp: 1, verdict: P}
  - {st: 3, send: monp/ss-alert-ack}
  - st: 4
    expect: monp/alert
    after: $off-network.tfe2
    tolerance: $off-network.tolerance
    clause: TS 24.379 12.2.3.2
    tp: 2
    verdict: P
  - {st: 5, user: cancel-emergency-alert, group: $groups.a}
  - {st: 6, expect: monp/alert-cancel, tp: 3, verdict: P}
  - st: 7
    expect: monp/alert
    after: $off-network.tfe2
    tolerance: $off-network.tolerance
    clause: TS 24.379 12.2.3.5
    tp: 4
    verdict: F
