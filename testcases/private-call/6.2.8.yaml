# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.2.8"
title: Private call, client terminated, manual commencement, no floor control
origin: {kind: modelled, from: TS 36.579-2 6.2.8}
role: called user
covers: [TS 24.379 11.1.2.2]
requires: [private-call]
conditions: [WITHOUT_MEDIACONTROL]

purposes:
  1: Rings, tells the user, and answers with audio alone once the user accepts.
  2: Keeps the call for 5 s, and takes the release.


steps:
  - {st: 1, procedure: ct-private-call-manual, tp: 1, verdict: P}
  - {st: 2, wait: 5s, tp: 2}
  - {st: 3, procedure: ct-release, tp: 2, verdict: P}
