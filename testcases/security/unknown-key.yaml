# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: security/unknown-key
title: The client refuses XML that it cannot decrypt
origin: {kind: derived, from: TS 24.379 6.6.2}
role: called user
covers: [TS 33.180 9.3]
requires: [security, confidentiality, private-call]
conditions: [WITHOUT_MEDIACONTROL]

purposes:
  1: Answers 403 with warning 140 to elements that do not decrypt.
  2: Refuses a call whose XML is under a key that it has never had.
  3: Takes the same call under its own key.

steps:
  - {st: 1, procedure: spoilt-call, dialog: first, with: {how: xml-cipher, refusal: security/not-decrypted}, tp: 1, verdict: P}
  - {st: 2, procedure: spoilt-call, dialog: second, with: {how: unknown-key, refusal: security/no-key}, tp: 2, verdict: P}
  - {st: 3, procedure: ct-private-call-manual, tp: 3, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
