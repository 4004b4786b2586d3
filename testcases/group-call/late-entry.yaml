# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/late-entry
title: The client is invited into a group call in which another user is talking
origin: {kind: derived, from: TS 24.379 10.1.1.4.6 and 10.1.1.2.1.2}
role: group member
covers: [TS 23.379 10.6.2.3.1.1]
requires: [group-call, floor-control, auto-answer]

purposes:
  1: Answers the invitation by itself.
  2: Acknowledges that the floor is taken, although the talker is not the caller.
  3: Asks for the floor once it is idle.

# Nothing in the INVITE marks a late entry.
steps:
  - {st: 1, procedure: ct-group-call, tp: 1, verdict: P}
  - {st: 2, procedure: floor-taken, with: {talker: $users.c}, tp: 2, verdict: P}
  - {st: 3, send: floor/idle, delay: $timers.ringing}
  - {st: 4, procedure: floor-turn, tp: 3, verdict: P}
  - {st: 5, procedure: ct-release}
