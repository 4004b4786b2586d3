# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/alert-receiver
title: Another user raises an emergency alert, and cancels it
origin: {kind: derived, from: TS 24.379 12.2.3.3 to 12.2.3.6}
role: receiver
requires: [off-network, emergency-alert]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Acknowledges the first alert.
  2: Does not acknowledge a repeat.
  3: Acknowledges the cancel.

steps:
  - {st: 1, send: monp/ss-alert}
  - {st: 2, expect: monp/alert-ack, tp: 1, verdict: P}
  - {st: 3, send: monp/ss-alert}
  - {st: 4, expect: monp/alert-ack, after: 600ms, tolerance: 100ms, clause: TS 24.379 12.2.3.4, tp: 2, verdict: F}
  - {st: 5, check: emergency-alert, peer: $users.b, level: advice, within: $off-network.tfe1, tolerance: $off-network.tolerance}
  - {st: 6, send: monp/ss-alert-cancel}
  - {st: 7, expect: monp/alert-cancel-ack, tp: 3, verdict: P}
