# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: security/own-xml
title: The client encrypts and signs its XML
origin: {kind: derived, from: TS 24.379 6.6.2 and 6.6.3}
role: caller
covers: [TS 33.180 9.3]
requires: [security, confidentiality, integrity, private-call, group-call, floor-control]

purposes:
  1: Hides the called user in a private call, and signs the parts.
  2: Hides the group and its client ID in a group call, and signs the part.

steps:
  - {st: 1, procedure: co-private-call, conditions: [AUTO, WITHOUT_MEDIACONTROL], tp: 1, verdict: P}
  - {st: 2, procedure: co-release}
  - {st: 3, procedure: co-group-call, dialog: group, tp: 2, verdict: P}
  - {st: 4, procedure: co-leave, dialog: group}
