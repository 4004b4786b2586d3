# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/group-upgrade
title: The user makes a group call an emergency call
origin: {kind: derived, from: TS 24.379 10.2.3.4.7.1}
role: participant
requires: [off-network, group-call, emergency-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Announces the same call with the new type, time and user.
  2: Keeps these in its later announcements.

preamble:
  - {st: P1, procedure: off-join}

steps:
  - {st: 1, user: upgrade-call}
  - {st: 2, expect: monp/upgrade, tp: 1, verdict: P}
  - {st: 3, procedure: off-probe, tp: 2, verdict: P}
