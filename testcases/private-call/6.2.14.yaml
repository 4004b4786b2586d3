# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.2.14"
title: Ambient listening, remotely initiated, client originated
origin: {kind: modelled, from: TS 36.579-2 6.2.14}
role: listening user
covers: [TS 23.379 10.14]
requires: [ambient-listening, floor-control]

purposes:
  1: Starts listening to another user, and tells the user that the call is up. Does not speak when the user presses the button, nor with --strict ask for the floor.
  2: Releases the call when the user ends it.
  3: Takes a release by the administrator.


steps:
  - {st: 1, procedure: co-ambient-listening, tp: 1, verdict: P}
  - {st: 2, check: call-established, clause: TS 24.379 11.1.6.2.1.1, tp: 1, verdict: P}
  - {st: 3, procedure: floor-forbidden, tp: 1, verdict: P}
  - {st: 4, procedure: co-release, tp: 2, verdict: P}
  - {st: 5, procedure: co-ambient-listening, dialog: second, tp: 1, verdict: P}
  - {st: 6, procedure: ct-release, dialog: second, with: {bye: ss/bye-with-reason}, tp: 3, verdict: P}
