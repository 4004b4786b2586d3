# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/group-originator
title: The client probes for a group call, finds none, and announces its own
origin: {kind: derived, from: TS 24.379 10.2.2.4.2 and 10.2.2.4.3.1}
role: originator
requires: [off-network, group-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Probes on the group's address.
  2: Probes again when TFG3 runs out.
  3: Announces a new call when TFG1 runs out.
  4: Has the floor as the originator.
  5: Answers a probe with its call.

steps:
  - {st: 1, user: group-call, group: $groups.a, implicit-floor-request: true}
  - {st: 2, expect: monp/probe, tp: 1, verdict: P}
  - any-order:
      - - {st: 3, expect: monp/probe, after: $off-network.tfg3, tolerance: $off-network.tolerance, tp: 2, verdict: P}
      - - {st: 4, expect: monp/new-announcement, after: $off-network.tfg1, tolerance: $off-network.tolerance, tp: 3, verdict: P}
  - {st: 5, expect: RTP, packets: 5, clause: TS 24.380 7.2, tp: 4, verdict: P}
  - {st: 6, procedure: off-probe, tp: 5, verdict: P}
