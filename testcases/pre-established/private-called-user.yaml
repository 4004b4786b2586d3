# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: pre-established/private-called-user
title: Private calls come in over a pre-established session
origin: {kind: derived, from: TS 24.379 11.1.1.2.2.2 and TS 24.380 9.2.2}
role: called user
covers: [TS 23.379 10.5, TS 23.379 10.7.2]
requires: [private-call, floor-control, pre-established-session]

purposes:
  1: Takes an automatic call by its Connect alone, and takes part in floor control.
  2: Acknowledges the Disconnect, and keeps the session.
  3: Rings at the re-INVITE of a manual call, answers when the user accepts, and acknowledges the Connect.

preamble:
  - {st: 0, procedure: co-session}

steps:
  - {st: 1, send: session-private/invitation, with: {answer-state: 0}}
  - {st: 2, expect: floor/connect-ack, tp: 1, verdict: P, clause: TS 24.380 9.2.2.3.2}
  - {st: 3, procedure: floor-turn-after-another, tp: 1, verdict: P}
  - {st: 4, send: session-private/disconnect}
  - {st: 5, expect: floor/connect-ack, tp: 2, verdict: P, clause: TS 24.380 9.2.2.4.5}
  - {st: 6, expect: BYE, within: 2s, tp: 2, verdict: F}
  - {st: 7, procedure: ct-private-call-manual, with: {invite: session-private/manual-call}, tp: 3, verdict: P}
  - {st: 8, send: session-private/invitation, delay: $timers.ringing}
  - {st: 9, expect: floor/connect-ack, tp: 3, verdict: P, clause: TS 24.380 9.2.2.3.2}
  - {st: 10, send: session-private/disconnect}
  - {st: 11, expect: floor/connect-ack, tp: 2, verdict: P, clause: TS 24.380 9.2.2.4.5}

postamble:
  - {st: 12, procedure: ct-release}
