# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/group-reject
title: The user declines a group call
origin: {kind: derived, from: TS 24.379 10.2.2}
role: participant
requires: [off-network, group-call, group-call-prompt]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Sends nothing, and stays out of the call.
  2: Ignores further announcements of that call.

preamble:
  - {st: P1, user: ask-before-joining}

steps:
  - {st: 1, send: monp/ss-announcement, conditions: [CONFIRM]}
  - {st: 2, check: incoming-call, level: advice}
  - {st: 3, user: decline-call, within: $off-network.tfg4, tolerance: $off-network.tolerance}
  - {st: 4, expect: monp/group-accept, after: 600ms, tolerance: 100ms, clause: TS 24.379 10.2.2, tp: 1, verdict: F}
  - {st: 5, procedure: off-outside, tp: 1, verdict: P}
  - {st: 6, send: monp/ss-announcement}
  - {st: 7, check: incoming-call, answer: no, tp: 2, verdict: P}
  # Silence would prove nothing of a client that has heard nothing.
  - {st: 8, user: group-call, group: $groups.a, within: $off-network.tfg5, tolerance: $off-network.tolerance}
  - {st: 9, procedure: off-probe, tp: 2, verdict: P}
