# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/already-running
title: The user calls a group whose call is already running
origin: {kind: derived, from: TS 24.379 10.1.1.2.1.1}
role: caller
covers: [TS 23.379 10.6.2.3.1.1]
requires: [group-call, floor-control]

purposes:
  1: Takes a 200 with the warning 123 for a success, and stays in the call.

steps:
  - {st: 1, procedure: co-group-call, with: {answer: ss/success-with-warning}, tp: 1, verdict: P}
  - {st: 2, procedure: floor-taken, tp: 1, verdict: P}
  - {st: 3, procedure: call-stays-up, clause: TS 24.379 10.1.1.2.1.1, tp: 1, verdict: P}
