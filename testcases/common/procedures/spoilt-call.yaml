format: 1
title: A private call whose protection is spoilt, which the UE refuses
from: TS 24.379 6.6 and 11.1.1.2.1.2
params: {how: xml-signature, refusal: security/not-verified}

steps:
  - {st: 1, network: spoil, how: $how}
  - {st: 2, send: INVITE}
  - {st: 3a1, expect: 100, optional: true}
  - {st: 4, expect: $refusal, to: 2, verdict: P}
  - {st: 5, send: ACK}
