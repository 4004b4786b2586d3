# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: floor/dual-overriding
title: The user overrides a talker who keeps the floor
origin: {kind: derived, from: TS 24.380 6.2.4.4.2 and 6.3.6}
role: floor participant
covers: [TS 23.379 10.9.1]
requires: [group-call, floor-control, dual-floor, auto-answer]

purposes:
  1: Takes a grant of the second floor, and speaks while the other user does.
  2: Releases the second floor when the user lets go, and stops speaking.

preamble:
  - {st: P1, procedure: ct-group-call}
  - {st: P2, send: floor/taken}

steps:
  - {st: 1, procedure: floor-talk, conditions: [DUAL], tp: 1, verdict: P}
  - {st: 2, expect: RTP, packets: 10, clause: TS 24.380 6.2.4.5.2, tp: 1, verdict: P}
  - {st: 3, user: ptt-release, tp: 2}
  - st: 4
    expect: floor/release
    conditions: [DUAL]
    advice: {floor/indicator/dual: true}
    clause: TS 24.380 6.2.4.5.3
    tp: 2
    verdict: P
  - {st: 5, send: floor/idle, conditions: [DUAL], tp: 2}
  - {st: 6, procedure: no-speech, tp: 2, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
