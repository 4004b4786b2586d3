# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/group-leave
title: The user leaves a group call, and goes back into it
origin: {kind: derived, from: TS 24.379 10.2.2}
role: participant
requires: [off-network, group-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Leaves without a message, and no longer answers for the call.
  2: Goes back into the call that it remembers, without a probe.

preamble:
  - {st: P1, procedure: off-join}

steps:
  - {st: 1, user: end-call, within: $off-network.tfg5, tolerance: $off-network.tolerance}
  - {st: 2, procedure: off-outside, tp: 1, verdict: P}
  - {st: 3, send: monp/ss-announcement}
  - {st: 4, user: group-call, group: $groups.a, within: $off-network.tfg5, tolerance: $off-network.tolerance}
  - {st: 5, expect: monp/probe, after: 600ms, tolerance: 100ms, clause: TS 24.379 10.2.2, tp: 2, verdict: F}
  - {st: 6, procedure: off-probe, tp: 2, verdict: P}
