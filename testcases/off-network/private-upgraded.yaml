# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/private-upgraded
title: The other user makes a private call an emergency call, and cancels the emergency
origin: {kind: derived, from: TS 24.379 11.2.3.4.5.6 and 11.2.3.4.6.5}
role: called user
requires: [off-network, private-call, auto-answer, emergency-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Accepts the upgrade.
  2: Acknowledges the cancel.

preamble:
  - {st: P1, procedure: off-called}

steps:
  - {st: 1, send: monp/ss-setup, with: {type: emergency-private}}
  - {st: 2, expect: monp/accept, clause: TS 24.379 11.2.3.4.5.6, tp: 1, verdict: P}
  - {st: 3, send: monp/accept-ack}
  - {st: 4, check: emergency-call, level: advice}
  - {st: 5, send: monp/emergency-cancel}
  - {st: 6, expect: monp/emergency-cancel-ack, tp: 2, verdict: P}
