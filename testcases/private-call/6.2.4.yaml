# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.2.4"
title: Private call, client terminated, automatic commencement, no floor control
origin: {kind: modelled, from: TS 36.579-2 6.2.4}
role: called user
covers: [TS 24.379 11.1.2.2]
requires: [private-call, auto-answer]
conditions: [WITHOUT_MEDIACONTROL]

purposes:
  1: Answers by itself, without ringing and with audio alone.
  2: Takes the release.


steps:
  - {st: 1, procedure: ct-private-call-auto, tp: 1, verdict: P}
  - {st: 2, procedure: ct-release, tp: 2, verdict: P}
