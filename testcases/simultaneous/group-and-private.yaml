# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: simultaneous/group-and-private
title: A private call comes in during a group call
origin: {kind: derived, from: TS 23.379 10.8 and TS 24.380 6.2.4.2}
role: group member and called user
covers: [TS 23.379 10.8]
requires: [private-call, group-call, floor-control, simultaneous-calls, auto-answer]

purposes:
  1: Takes the private call in a dialog of its own.
  2: Asks for the floor of each call at that call's port.
  3: Takes the release of the private call and keeps the group call.

not-checked:
  - Which call the user hears, since that is the client's choice.

preamble:
  - {st: 0, procedure: ct-group-call}

steps:
  - {st: 1, procedure: own-change}
  - {st: 2, procedure: ct-private-call-manual, dialog: private, with: {peer: $users.c}, tp: 1, verdict: P}
  - {st: 3, procedure: own-change, dialog: private}
  - {st: 4, user: ptt-press, peer: $users.c, delay: $timers.ringing}
  - {st: 5, expect: floor/request, dialog: private, tp: 2, verdict: P}
  - {st: 6, procedure: floor-grant, dialog: private, tp: 2, verdict: P}
  - {st: 7, user: ptt-release, peer: $users.c}
  - {st: 8, expect: floor/release, dialog: private, tp: 2, verdict: P}
  - {st: 9, send: floor/idle, dialog: private}
  - {st: 10, user: ptt-press, group: $groups.a, delay: $timers.ringing}
  - {st: 11, expect: floor/request, tp: 2, verdict: P}
  - {st: 12, procedure: floor-grant, tp: 2, verdict: P}
  - {st: 13, user: ptt-release, group: $groups.a}
  - {st: 14, expect: floor/release, tp: 2, verdict: P}
  - {st: 15, send: floor/idle}
  - {st: 16, procedure: ct-release, dialog: private, tp: 3, verdict: P}
  - {st: 17, procedure: call-stays-up, tp: 3, verdict: P}
