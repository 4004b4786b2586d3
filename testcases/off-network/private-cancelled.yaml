# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/private-cancelled
title: The caller cancels a private call that is ringing
origin: {kind: derived, from: TS 24.379 11.2.2}
role: called user
requires: [off-network, private-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Acknowledges the release.
  2: Acknowledges a repeat of it too.

steps:
  - {st: 1, send: monp/ss-setup, with: {mode: manual}}
  - {st: 2, expect: monp/ringing}
  - {st: 3, send: monp/release}
  - {st: 4, expect: monp/release-ack, tp: 1, verdict: P}
  - {st: 5, send: monp/release}
  - {st: 6, expect: monp/release-ack, tp: 2, verdict: P}
