# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/group-probe-answered
title: The client probes, and joins the call that is going on
origin: {kind: derived, from: TS 24.379 10.2.2.4.3.2}
role: participant
requires: [off-network, group-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Stops probing at the announcement, and sends no GROUP CALL ACCEPT.
  2: Is then in that call, and not in one of its own.

steps:
  - {st: 1, user: group-call, group: $groups.a}
  - {st: 2, expect: monp/probe}
  - {st: 3, send: monp/ss-announcement, conditions: [PROBE-RESPONSE, CONFIRM]}
  - st: 4
    expect: monp/probe
    after: $off-network.tfg1
    tolerance: $off-network.tolerance
    clause: TS 24.379 10.2.2.4.3.2
    tp: 1
    verdict: F
  - {st: 5, procedure: off-probe, tp: 2, verdict: P}
