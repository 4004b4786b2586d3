# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/private-upgrade
title: The called user makes a private call an emergency call, and cancels the emergency
origin: {kind: derived, from: TS 24.379 11.2.3.4.5 and 11.2.3.4.6}
role: called user
requires: [off-network, private-call, auto-answer, emergency-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Asks for the upgrade in the same call, as its caller.
  2: Acknowledges the answer.
  3: Stops repeating its cancel when that is acknowledged.

preamble:
  - {st: P1, procedure: off-called}

steps:
  - {st: 1, user: upgrade-call}
  - {st: 2, expect: monp/private-upgrade, tp: 1, verdict: P}
  - {st: 3, send: monp/ss-accept}
  - {st: 4, expect: monp/accept-ack, clause: TS 24.379 11.2.3.4.5, tp: 2, verdict: P}
  - {st: 5, user: downgrade-call}
  - {st: 6, expect: monp/emergency-cancel, tp: 3, verdict: P}
  - {st: 7, send: monp/emergency-cancel-ack}
  - st: 8
    expect: monp/emergency-cancel
    after: $off-network.tfp6
    tolerance: $off-network.tolerance
    clause: TS 24.379 11.2.3.4.6
    tp: 3
    verdict: F
