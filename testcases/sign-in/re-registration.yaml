# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: sign-in/re-registration
title: The client refreshes a short registration
origin: {kind: derived, from: RFC 3261 10.2.4 and TS 24.379 7.2.1}
role: any user
covers: [TS 24.379 7.2.1]
requires: [registration]
starts: signed-out

purposes:
  1: Registers again before the granted time is over, still as an MCPTT client.

preamble:
  - {st: P1, network: grant, expires: 10}
  - {st: P2, user: sign-in}
  # The delay keeps the first REGISTER from being taken for step 1.
  - {st: P3, network: registered, within: $timers.sign-in, delay: 1ms}
  # The next REGISTER gets the usual time.
  - {st: P4, network: grant, expires: 600000}

steps:
  - {st: 1, expect: sign-in/register, serve: true, within: 10s, clause: RFC 3261 10.2.4, tp: 1, verdict: P}
  - {st: 2, network: registered, clause: RFC 3261 10.2.4, tp: 1, verdict: P}
