# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/broadcast
title: The client makes a broadcast call, and hears one
origin: {kind: derived, from: TS 24.379 10.3 and 15}
role: originator
requires: [off-network, broadcast-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.
  - When the client sends these messages, and what a listener does, is known only from a simulator, so a deviation there only warns.

purposes:
  1: Describes a broadcast call of its own in GROUP CALL BROADCAST.
  2: Names that call in GROUP CALL BROADCAST END.

steps:
  - {st: 1, user: group-call, group: $groups.a, broadcast: true, implicit-floor-request: true}
  - {st: 2, expect: monp/broadcast, level: advice, tp: 1, verdict: P}
  - if: step.2
    steps:
      - {st: 3, expect: monp/broadcast, after: $off-network.tfb2, tolerance: $off-network.tolerance, level: advice}
      - {st: 4, expect: RTP, packets: 5, level: advice}
      - {st: 5, user: end-call}
      - {st: 6, expect: monp/broadcast-end, level: advice, tp: 2, verdict: P}
      - {st: 7, send: monp/ss-broadcast, dialog: heard}
      - {st: 8, check: broadcast-call, level: advice}
      - {st: 9, send: monp/broadcast-end, dialog: heard}
      - {st: 10, check: call-ended, level: advice}
