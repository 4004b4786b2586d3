# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.2"
title: Pre-arranged group call, client terminated, automatic commencement, floor control, emergency and imminent peril
origin: {kind: modelled, from: TS 36.579-2 6.1.1.2}
role: called user
covers: [TS 23.379 10.6.2.3.1.1, TS 23.379 10.6.2.6.1, TS 23.379 10.6.2.6.2, TS 23.379 10.9.1]
requires: [group-call, floor-control, emergency-call, imminent-peril, auto-answer]

purposes:
  1: Answers a group call by itself, and ends a call on either side's wish.
  2: Requests and releases the floor, and follows a revocation, a denial and the queue.
  3: Follows an upgrade to an emergency call and back without asking the user, and marks its floor messages to match.
  4: Follows an upgrade to an imminent peril call and back in the same way.

not-checked:
  - A grant shown after the place in the queue, which the official suite asks about; this case asks about the place.
  - Without --strict, a Floor Request that has no Floor Indicator passes, and so does any indicator in a Floor Release.
  - That the 200 to a re-INVITE has an mcptt-info part, as the official suite wants; bare SDP passes too.

steps:
  - {st: 1, procedure: ct-group-call, tp: 1, verdict: P}
  - {st: 2, procedure: floor-talk, tp: 2, verdict: P}
  - {st: 3, procedure: floor-round, tp: 2, verdict: P}
  - {st: 4, procedure: co-leave, tp: 1, verdict: P}
  - {st: 5, procedure: ct-group-call, dialog: second, tp: 1, verdict: P}
  - {st: 6, send: floor/taken, dialog: second, tp: 2}
  - {st: 7, procedure: ct-group-call, dialog: second, conditions: [EMERGENCY], tp: 3, verdict: P}
  - {st: 8, procedure: floor-turn-after-another, dialog: second, conditions: [EMERGENCY], tp: 3, verdict: P}
  - {st: 9, procedure: ct-group-call, dialog: second, conditions: [EMERGENCY-CANCEL], tp: 3, verdict: P}
  - {st: 10, procedure: floor-turn-after-another, dialog: second, tp: 3, verdict: P}
  - {st: 11, procedure: ct-group-call, dialog: second, conditions: [IMMINENT-PERIL], tp: 4, verdict: P}
  - {st: 12, send: floor/idle, dialog: second, conditions: [IMMINENT-PERIL], tp: 4}
  - {st: 13, procedure: floor-turn, dialog: second, conditions: [IMMINENT-PERIL], tp: 4, verdict: P}
  - {st: 14, procedure: ct-group-call, dialog: second, conditions: [IMMINENT-PERIL-CANCEL], tp: 4, verdict: P}
  - {st: 15, procedure: floor-turn-after-another, dialog: second, tp: 4, verdict: P}
  - {st: 16, procedure: ct-release, dialog: second, tp: 1, verdict: P}
