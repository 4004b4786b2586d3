# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.2.15"
title: Ambient listening, remotely initiated, client terminated
origin: {kind: modelled, from: TS 36.579-2 6.2.15}
role: listened-to user
covers: [TS 23.379 10.14]
requires: [ambient-listening, floor-control]

purposes:
  1: Answers by itself, and acknowledges a floor that it did not ask for.
  2: Shows the user nothing of the call.
  3: Takes the release, and shows the user nothing of it.

not-checked:
  - That the client sends what its microphone hears, since the room may be silent.

steps:
  - {st: 1, procedure: ct-private-call-auto, with: {invite: ambient/ss-invite, answer: ambient/answer}, tp: 1, verdict: P}
  - {st: 2, send: floor/granted, conditions: [ACK], tp: 1}
  - {st: 3, expect: floor/ack, tp: 1, verdict: P}
  - {st: 4, procedure: nothing-shown, tp: 2, verdict: P}
  - {st: 5, procedure: ct-release, tp: 3, verdict: P}
  - {st: 6, check: call-ended, answer: no, delay: $timers.ringing, clause: TS 24.379 11.1.6.2, tp: 3, verdict: P}
