# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.2.2"
title: Private call, client terminated, automatic commencement, floor control, emergency and back
origin: {kind: modelled, from: TS 36.579-2 6.2.2}
role: called user
covers: [TS 23.379 10.7.2.2, TS 23.379 10.7.2.4, TS 23.379 10.9.1]
requires: [private-call, floor-control, emergency-call, auto-answer]

purposes:
  1: Answers by itself with floor control, and takes the release.
  2: Requests and releases the floor, and tells the user of grants and denials.
  3: Accepts an upgrade to an emergency call, marks its floor messages so, and releases a revoked floor by itself.
  4: Accepts the end of the emergency while it has the floor, and marks its floor messages as normal again.

not-checked:
  - Without --strict, a Floor Request that has no Floor Indicator passes, and so does any indicator in a Floor Release.
  - That the 200 to a re-INVITE has an mcptt-info part, as the official suite wants; bare SDP passes too.

steps:
  - {st: 1, procedure: ct-private-call-auto, tp: 1, verdict: P}
  - {st: 2, send: floor/taken, tp: 2}
  - {st: 3, procedure: floor-denied, tp: 2, verdict: P}
  - {st: 4, send: floor/idle, tp: 2}
  - {st: 5, procedure: floor-turn, tp: 2, verdict: P}
  - {st: 6, procedure: ct-private-call-auto, conditions: [EMERGENCY], tp: 3, verdict: P}
  - {st: 7, if: pics.emergency-display, check: emergency-call, level: strict, tp: 3, verdict: P}
  - {st: 8, send: floor/taken, conditions: [EMERGENCY], tp: 3}
  - {st: 9, send: floor/idle, conditions: [EMERGENCY], tp: 3}
  - {st: 10, procedure: floor-talk, conditions: [EMERGENCY], tp: 3, verdict: P}
  - {st: 11, procedure: floor-revoked, conditions: [EMERGENCY], tp: 3, verdict: P}
  - {st: 12, send: floor/idle, conditions: [EMERGENCY], tp: 3}
  - {st: 13, procedure: floor-talk, conditions: [EMERGENCY], tp: 3, verdict: P}
  - {st: 14, procedure: ct-private-call-auto, conditions: [EMERGENCY-CANCEL], tp: 4, verdict: P}
  - {st: 15, if: pics.emergency-display, check: emergency-ended, level: strict, tp: 4, verdict: P}
  - {st: 16, procedure: floor-release, tp: 4, verdict: P}
  - {st: 17, procedure: floor-denied, tp: 4, verdict: P}
  - {st: 18, procedure: ct-release, tp: 1, verdict: P}
