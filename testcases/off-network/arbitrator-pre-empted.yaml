# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/arbitrator-pre-empted
title: The client has the floor, and a request of a higher priority comes
origin: {kind: derived, from: TS 24.380 7.2}
role: floor arbitrator
requires: [off-network, group-call, floor-control, floor-priority]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.
  - That such a request pre-empts is known only from a simulator, so a deviation there only warns.

purposes:
  1: Names that user as it gives the floor away, and stops speaking.

preamble:
  - {st: P1, procedure: off-arbitrate}

steps:
  - {st: 1, send: peer-floor/ss-request, fields: {floor/priority: 255}}
  - {st: 2, expect: peer-floor/granted, level: advice, tp: 1, verdict: P}
  - if: step.2
    steps:
      - {st: 3, send: peer-floor/speech, text: User B speaks.}
      - {st: 4, procedure: off-no-speech, tp: 1, verdict: P}
