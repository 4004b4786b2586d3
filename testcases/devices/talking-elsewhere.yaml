# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: devices/talking-elsewhere
title: The user talks in a group call on another of their devices
origin: {kind: derived, from: TS 24.380 6.2.4.3}
role: group member with several devices
covers: [TS 23.379 10.17]
requires: [group-call, floor-control, auto-answer]

purposes:
  1: Does not take a Floor Taken that names its own user for a grant.
  2: Asks for the floor itself when the user presses the button here.

preamble:
  - {st: 0, procedure: ct-group-call}

steps:
  - {st: 1, send: floor/taken, with: {talker: $ue.mcptt-id}, tp: 1}
  - {st: 2, procedure: no-speech, tp: 1, verdict: P}
  - {st: 3, send: floor/idle}
  - {st: 4, procedure: floor-turn, tp: 2, verdict: P}
  - {st: 5, procedure: ct-release}
