# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/group-join
title: The client joins an announced group call, and announces it in its turn
origin: {kind: derived, from: TS 24.379 10.2.2.4.3.3 and 10.2.2.4.4.1}
role: participant
requires: [off-network, group-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.
  - The call has a shortened refresh interval, so a TFG2 that does not follow it only warns.

purposes:
  1: Sends no GROUP CALL ACCEPT for an announcement that is not in confirm mode.
  2: Announces the call, unchanged, when TFG2 runs out.

steps:
  - {st: 1, send: monp/ss-announcement, with: {refresh: 2400}}
  - {st: 2, expect: monp/group-accept, after: 500ms, tolerance: 100ms, tp: 1, verdict: F}
  # TFG2 is 2/3 to 4/3 of the refresh interval. A client may hold to the usual interval of 10 s.
  - {st: 3, expect: monp/announcement, within: 14s, tp: 2, verdict: P}
  - {st: 4, expect: monp/announcement, after: 2400ms, tolerance: 1300ms, level: advice}
