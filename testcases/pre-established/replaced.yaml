# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: pre-established/replaced
title: An emergency private call replaces a pre-established session
origin: {kind: derived, from: TS 24.379 6.3.2.2.5.3 and RFC 3891 3}
role: called user
covers: [TS 23.379 10.5, TS 23.379 10.7.2]
requires: [private-call, floor-control, emergency-call, pre-established-session]

purposes:
  1: Answers the INVITE that names the session in Replaces.
  2: Releases the session, and keeps the call.

preamble:
  - {st: 0, procedure: co-session, dialog: session}

steps:
  - st: 1
    send: INVITE
    conditions: [FORCE, EMERGENCY]
    fields:
      Replaces: "${step.0.2/Call-ID};to-tag=${step.0.2/From;tag};from-tag=${step.0.3/To;tag}"
  - {st: 2a1, expect: 100, optional: true}
  - any-order:
      - - {st: 3, expect: 200, to: 1, tp: 1, verdict: P}
        - {st: 4, send: ACK}
      - - {st: 5, expect: BYE, dialog: session, due-after: 4, tp: 2, verdict: P, clause: RFC 3891 3}
        - {st: 6, send: 200, dialog: session, to: 5}
  - {st: 7, procedure: call-stays-up, tp: 2, verdict: P}
