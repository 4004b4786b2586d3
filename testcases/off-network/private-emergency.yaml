# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/private-emergency
title: The client makes an emergency private call, and cancels the emergency
origin: {kind: derived, from: TS 24.379 11.2.3.4.2 and 11.2.3.4.6}
role: caller
requires: [off-network, private-call, emergency-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Asks for an emergency private call.
  2: Cancels the emergency, and repeats that each time TFP6 runs out.
  3: Stops at the limit of CFP6.

steps:
  - {st: 1, user: private-call, target: $users.b, floor-control: true, commencement: auto, emergency: true}
  - {st: 2, expect: monp/setup, with: {type: emergency-private}, tp: 1, verdict: P}
  - {st: 3, send: monp/ss-accept}
  - {st: 4, expect: monp/accept-ack}
  - {st: 5, user: downgrade-call}
  - st: 6
    expect: monp/emergency-cancel
    times: $off-network.cfp6
    after: $off-network.tfp6
    tolerance: $off-network.tolerance
    tp: 2
    verdict: P
  - st: 7
    expect: monp/emergency-cancel
    after: $off-network.tfp6
    tolerance: $off-network.tolerance
    clause: TS 24.379 11.2.3.4.6
    tp: 3
    verdict: F
