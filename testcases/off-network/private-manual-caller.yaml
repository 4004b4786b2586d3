# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/private-manual-caller
title: The client makes a private call in manual commencement
origin: {kind: derived, from: TS 24.379 11.2.2}
role: caller
requires: [off-network, private-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Asks for manual commencement.
  2: Repeats the request when TFP1 runs out, although the other client rings.
  3: Acknowledges the answer.

steps:
  - {st: 1, user: private-call, target: $users.b, floor-control: true, commencement: manual}
  - {st: 2, expect: monp/setup, with: {mode: manual}, tp: 1, verdict: P}
  - {st: 3, send: monp/ringing}
  - st: 4
    expect: monp/setup
    with: {mode: manual}
    fields: {monp/call-id: $request/monp/call-id}
    after: $off-network.tfp1
    tolerance: $off-network.tolerance
    clause: TS 24.379 11.2.2
    tp: 2
    verdict: P
  - {st: 5, send: monp/ss-accept}
  - {st: 6, expect: monp/accept-ack, tp: 3, verdict: P}
