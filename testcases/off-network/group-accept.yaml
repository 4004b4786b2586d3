# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/group-accept
title: The user accepts a group call in confirm mode
origin: {kind: derived, from: TS 24.379 10.2.2.4.3.3 to 10.2.2.4.3.5}
role: participant
requires: [off-network, group-call, group-call-prompt]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Tells the user, and waits.
  2: Sends GROUP CALL ACCEPT when the user accepts.
  3: Is then in the call.

preamble:
  - {st: P1, user: ask-before-joining}

steps:
  - {st: 1, send: monp/ss-announcement, conditions: [CONFIRM]}
  - {st: 2, expect: monp/group-accept, after: 600ms, tolerance: 100ms, tp: 1, verdict: F}
  - {st: 3, check: incoming-call, level: advice, tp: 1, verdict: P}
  - {st: 4, user: accept-call, within: $off-network.tfg4, tolerance: $off-network.tolerance}
  - {st: 5, expect: monp/group-accept, tp: 2, verdict: P}
  - {st: 6, procedure: off-probe, tp: 3, verdict: P}
