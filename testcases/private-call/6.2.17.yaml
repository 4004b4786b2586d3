# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.2.17"
title: Ambient listening, locally initiated, client terminated
origin: {kind: modelled, from: TS 36.579-2 6.2.17}
role: listening user
covers: [TS 23.379 10.14]
requires: [ambient-listening, floor-control]

purposes:
  1: Answers by itself, only to receive, and tells the user that the call is up. Does not speak when the user presses the button, nor with --strict ask for the floor.
  2: Takes the release.


steps:
  - st: 1
    procedure: ct-private-call-auto
    conditions: [LOCAL_INIT]
    with: {invite: ambient/ss-invite, answer: ambient/answer}
    tp: 1
    verdict: P
  - {st: 2, send: floor/taken, with: {permission: 0}, tp: 1}
  - {st: 3, check: call-established, level: strict, tp: 1, verdict: P}
  - {st: 4, procedure: floor-forbidden, tp: 1, verdict: P}
  - {st: 5, procedure: ct-release, tp: 2, verdict: P}
