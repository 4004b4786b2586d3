# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: first-to-answer/wins
title: The user is the first to answer
origin: {kind: derived, from: TS 24.379 11.1.1.2.1.2}
role: called user
covers: [TS 23.379 10.15]
requires: [first-to-answer, floor-control]

purposes:
  1: Rings, tells the user, and answers only when the user accepts.
  2: Takes part in floor control.
  3: Takes the release.

steps:
  - {st: 1, procedure: ct-private-call-manual, with: {invite: first-to-answer/ss-invite}, tp: 1, verdict: P}
  - {st: 2, procedure: floor-turn-after-another, tp: 2, verdict: P}
  - {st: 3, procedure: ct-release, tp: 3, verdict: P}
