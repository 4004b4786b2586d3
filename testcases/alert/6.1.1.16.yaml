# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.16"
title: An emergency alert arrives and is cancelled
origin: {kind: modelled, from: TS 36.579-2 6.1.1.16}
role: group member
covers: [TS 23.379 10.6.2.6.3, TS 24.379 12.1.1.3]
requires: [emergency-alert]

purposes:
  1: Takes another user's alert, and shows it.
  2: Takes the cancel of that alert, and shows it.


steps:
  - {st: 1, send: alert/raised-by-other}
  - {st: 2, expect: 200, clause: TS 24.379 12.1.1.3, tp: 1, verdict: P}
  - st: 3
    if: pics.display-emergency-alert
    check: emergency-alert
    peer: $users.b
    group: $groups.a
    organisation: Organisation A
    level: strict
    tp: 1
    verdict: P
  - {st: 4, send: alert/cancelled-by-other}
  - {st: 5, expect: 200, clause: TS 24.379 12.1.1.3, tp: 2, verdict: P}
  - {st: 6, if: pics.display-emergency-alert, check: alert-cancelled, peer: $users.b, group: $groups.a, level: strict, tp: 2, verdict: P}
