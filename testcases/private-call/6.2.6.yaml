# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.2.6"
title: Emergency private call, client terminated, forced answer, no floor control
origin: {kind: modelled, from: TS 36.579-2 6.2.6}
role: called user
covers: [TS 24.379 11.1.2.2]
requires: [private-call, emergency-call]
conditions: [FORCE, EMERGENCY-CALL, WITHOUT_MEDIACONTROL]

purposes:
  1: Answers a forced emergency call by itself, and tells the user that it is up.
  2: Takes the release.


steps:
  - {st: 1, procedure: ct-private-call-auto, tp: 1, verdict: P}
  - {st: 2, if: pics.emergency-display, check: call-established, level: strict, tp: 1, verdict: P}
  - {st: 3, procedure: ct-release, tp: 2, verdict: P}
