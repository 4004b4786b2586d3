# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: security/group-key
title: The client speaks under the group's key, and takes a new one
origin: {kind: derived, from: TS 33.180 5.7 and 7.3}
role: group member
covers: [TS 33.180 5.7]
requires: [security, media-protection, group-call, floor-control]

purposes:
  1: Speaks under the group's key, with its own GUK-ID.
  2: Confirms a new key for the group, and speaks under a key of the group afterwards.

not-checked:
  - When the client gives up the older key, which is not revoked. Speech under it only warns.

preamble:
  - {st: 0, network: group-key-taken, group: $groups.a}

steps:
  - {st: 1, procedure: ct-group-call}
  - {st: 2, procedure: floor-talk, tp: 1}
  - {st: 3, expect: RTP, packets: 10, tp: 1, verdict: P}
  - {st: 4, procedure: floor-release}
  - {st: 5, procedure: ct-release}
  - {st: 6, network: replace-group-key, group: $groups.a, clause: RFC 6665 4.1.3, tp: 2, verdict: P}
  - {st: 7, procedure: ct-group-call, dialog: second}
  - {st: 8, procedure: floor-talk, dialog: second}
  - {st: 9, expect: RTP, dialog: second, packets: 10, tp: 2, verdict: P}
  - {st: 10, procedure: floor-release, dialog: second}

postamble:
  - {st: Z1, procedure: ct-release, dialog: second}
