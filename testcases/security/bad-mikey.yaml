# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: security/bad-mikey
title: The client refuses a private call key that is not authentic
origin: {kind: derived, from: TS 24.379 11.1.1.2.1.2}
role: called user
covers: [TS 33.180 5.6]
requires: [security, media-protection, private-call]
conditions: [WITHOUT_MEDIACONTROL]

purposes:
  1: Answers 488 with warning 136 to a wrong MIKEY signature.
  2: Answers the same to a MIKEY message that is made with the keys of an earlier period.
  3: Takes a genuine key, and speaks under it.

steps:
  - {st: 1, procedure: spoilt-call, dialog: first, with: {how: mikey-signature, refusal: security/bad-mikey}, tp: 1, verdict: P}
  - {st: 2, procedure: spoilt-call, dialog: second, with: {how: key-period, refusal: security/bad-mikey}, tp: 2, verdict: P}
  - {st: 3, procedure: ct-private-call-manual, tp: 3, verdict: P}
  - {st: 4, expect: RTP, packets: 5, tp: 3, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
