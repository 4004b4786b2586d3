# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: security/bad-signature
title: The client refuses XML whose signature does not verify
origin: {kind: derived, from: TS 24.379 6.6.3}
role: called user
covers: [TS 33.180 9.3]
requires: [security, integrity, private-call]
conditions: [WITHOUT_MEDIACONTROL]

purposes:
  1: Answers 403 with warning 139 to a wrong signature value.
  2: Answers the same to XML that was changed after it was signed.
  3: Takes the same call when it is rightly signed.

steps:
  - {st: 1, procedure: spoilt-call, dialog: first, with: {how: xml-signature}, tp: 1, verdict: P}
  - {st: 2, procedure: spoilt-call, dialog: second, with: {how: xml-altered}, tp: 2, verdict: P}
  - {st: 3, procedure: ct-private-call-manual, tp: 3, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
