# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/private-late-answer
title: A private call in manual commencement is answered after the last repeat
origin: {kind: derived, from: TS 24.379 11.2.2}
role: caller
requires: [off-network, private-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Repeats the request each time TFP1 runs out.
  2: Stops at the limit of CFP1.
  3: Still takes the answer while TFP9 runs.

steps:
  - {st: 1, user: private-call, target: $users.b, floor-control: true, commencement: manual}
  - st: 2
    expect: monp/setup
    with: {mode: manual}
    times: $off-network.cfp1
    after: $off-network.tfp1
    tolerance: $off-network.tolerance
    clause: TS 24.379 11.2.2
    tp: 1
    verdict: P
  - st: 3
    expect: monp/setup
    with: {mode: manual}
    after: $off-network.tfp1
    tolerance: $off-network.tolerance
    clause: TS 24.379 11.2.2
    tp: 2
    verdict: F
  - {st: 4, send: monp/ss-accept}
  - {st: 5, expect: monp/accept-ack, tp: 3, verdict: P}
