# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: first-to-answer/caller
title: The user calls two users, and the second answers first
origin: {kind: derived, from: TS 24.379 11.1.1.2.1.1}
role: caller
covers: [TS 23.379 10.15]
requires: [first-to-answer, floor-control]

purposes:
  1: Names both users in one INVITE with the session type first-to-answer.
  2: Takes the winner's answer, and asks for the floor in that call.
  3: Ends the call with BYE.

not-checked:
  - Whether the user is shown who answered, which is the client's choice.

steps:
  - {st: 1, user: first-to-answer-call, target: $users.b, second-target: $users.c}
  - {st: 2, expect: first-to-answer/invite, tp: 1, verdict: P}
  - {st: 3, send: 180}
  - {st: 4, send: first-to-answer/winner}
  - {st: 5, expect: ACK, tp: 2, verdict: P}
  - {st: 6, send: floor/idle, delay: $timers.ringing}
  - {st: 7, procedure: floor-turn, tp: 2, verdict: P}
  - {st: 8, procedure: co-release, with: {peer: $users.c}, tp: 3, verdict: P}
