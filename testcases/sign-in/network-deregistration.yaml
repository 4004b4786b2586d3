# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: sign-in/network-deregistration
title: The network deactivates the registration
origin: {kind: derived, from: TS 24.229 5.1.1.7}
role: any user
covers: [TS 24.229 5.1.1.7]
requires: [registration, reg-event]

purposes:
  1: Registers anew, with no action by the user.

# A client that has not subscribed to the reg event cannot be told, and the case is then INCONC.
preamble:
  - {st: P1, network: deregister, event: deactivated}

steps:
  - {st: 1, expect: sign-in/register, serve: true, clause: TS 24.229 5.1.1.7, tp: 1, verdict: P}
  - {st: 2, network: registered, clause: TS 24.229 5.1.1.7, tp: 1, verdict: P}
  - {st: 3, if: pics.authorisation, network: authorised, level: advice, clause: TS 24.379 7.2}
