# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: devices/answered-elsewhere
title: The user answers a call on another of their devices
origin: {kind: derived, from: RFC 3261 9.2 and 15.1.2; RFC 3326}
role: called user with several devices
covers: [TS 23.379 10.17]
requires: [private-call]
conditions: [WITHOUT_MEDIACONTROL]

purposes:
  1: While it rings, answers the CANCEL and ends the INVITE with 487.
  2: Having answered too, takes the BYE.

not-checked:
  - Which of the user's devices the server calls, which no client can show.

steps:
  - {st: 1, procedure: ct-private-call-manual, conditions: [RINGING_ONLY]}
  - {st: 2, send: CANCEL, fields: {Reason: 'SIP;cause=200;text="Call completed elsewhere"'}}
  - {st: 3, expect: 200, to: CANCEL, tp: 1, verdict: P}
  - {st: 4, expect: 487, to: INVITE, tp: 1, verdict: P}
  - {st: 5, send: ACK}
  - {st: 6, procedure: ct-private-call-manual, dialog: both}
  - {st: 7, send: BYE, dialog: both, fields: {Reason: 'SIP;cause=200;text="Call completed elsewhere"'}}
  - {st: 8, expect: 200, dialog: both, tp: 2, verdict: P}
