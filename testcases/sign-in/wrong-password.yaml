# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: sign-in/wrong-password
title: The identity server refuses the password
origin: {kind: derived, from: TS 24.379 7.2.2 and TS 33.180 annex B}
role: any user
covers: [TS 24.379 7.2.2]
requires: [sign-in]
starts: signed-out

purposes:
  1: Asks for no service authorisation, since it has no token, and tells the user.

# A client that has kept its token shows no login, and the case is then INCONC.
preamble:
  - {st: P1, network: refuse-password}
  - {st: P2, user: sign-in}
  - {st: P3, expect: http/login, within: $timers.sign-in}

steps:
  - {st: 1, expect: sign-in/publish, serve: true, within: 5s, clause: TS 24.379 7.2.2, tp: 1, verdict: F}
  - {st: 2, check: sign-in-failed, level: advice, tp: 1, verdict: P}
