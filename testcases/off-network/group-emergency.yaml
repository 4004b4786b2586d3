# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/group-emergency
title: The client starts an emergency group call, and ends the emergency
origin: {kind: derived, from: TS 24.379 10.2.3.4.2 and 10.2.3.4.8}
role: originator
requires: [off-network, group-call, emergency-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Announces an emergency call.
  2: Sends GROUP CALL EMERGENCY END, and repeats it each time TFG11 runs out.
  3: Stops at the limit of CFG11.

steps:
  - {st: 1, user: group-call, group: $groups.a, emergency: true}
  - {st: 2, expect: monp/probe}
  - st: 3
    expect: monp/new-announcement
    with: {type: emergency}
    after: $off-network.tfg1
    tolerance: $off-network.tolerance
    tp: 1
    verdict: P
  - {st: 4, procedure: off-probe, tp: 1, verdict: P}
  - {st: 5, user: downgrade-call}
  - st: 6
    expect: monp/emergency-end
    times: $off-network.cfg11
    after: $off-network.tfg11
    tolerance: $off-network.tolerance
    tp: 2
    verdict: P
  - st: 7
    expect: monp/emergency-end
    after: $off-network.tfg11
    tolerance: $off-network.tolerance
    clause: TS 24.379 10.2.3.4.8.2
    tp: 3
    verdict: F
