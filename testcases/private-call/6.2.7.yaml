# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.2.7"
title: Private call, client originated, manual commencement, no floor control
origin: {kind: modelled, from: TS 36.579-2 6.2.7}
role: caller
covers: [TS 24.379 11.1.2.2]
requires: [private-call]
conditions: [MANUAL, WITHOUT_MEDIACONTROL]

purposes:
  1: Calls in manual commencement with audio alone, and tells the user that the call is up.
  2: Releases the call when the user ends it.


steps:
  - {st: 1, procedure: co-private-call, tp: 1, verdict: P}
  - {st: 2, procedure: co-release, tp: 2, verdict: P}
