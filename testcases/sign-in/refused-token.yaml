# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: sign-in/refused-token
title: The server refuses the service authorisation
origin: {kind: derived, from: TS 24.379 7.2.2 and 7.3.3}
role: any user
covers: [TS 24.379 7.2.2]
requires: [authorisation]
starts: signed-out

purposes:
  1: Does not take the refusal for an authorisation.

not-checked:
  - What the client does next on the wire, since it may try again; the verdict rests on what it shows.

preamble:
  - {st: P1, network: refuse-token}
  - {st: P2, user: sign-in}
  - {st: P3, expect: sign-in/publish, serve: true, within: $timers.sign-in}

steps:
  - {st: 1, check: signed-in, answer: no, delay: 1s, clause: TS 24.379 7.3.3, tp: 1, verdict: P}
  - {st: 2, check: sign-in-failed, level: advice, tp: 1, verdict: P}
