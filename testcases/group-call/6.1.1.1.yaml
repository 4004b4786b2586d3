# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.1.1"
title: Pre-arranged group call, client originated, automatic commencement, floor control, emergency and imminent peril
origin: {kind: modelled, from: TS 36.579-2 6.1.1.1}
role: caller
covers: [TS 23.379 10.6.2.3.1.1, TS 23.379 10.6.2.6.1, TS 23.379 10.6.2.6.2, TS 23.379 10.9.1]
requires: [group-call, floor-control, implicit-floor-request, emergency-call, imminent-peril]

purposes:
  1: Calls the group, takes a grant in the answer, and ends a call on either side's wish.
  2: Requests and releases the floor, and follows a revocation, a denial and the queue.
  3: Upgrades the call to an emergency call and back, and marks its floor messages to match.
  4: Upgrades the call to an imminent peril call and back, and marks its floor messages to match.

not-checked:
  - That the client ID is the one of the sign-in; only its form is checked.
  - Whether alert-ind has the value that the vendor declared; either passes, with a location report if it is true.
  - What a location report holds.
  - Without --strict, a Floor Request that has no Floor Indicator passes, and so does any indicator in a Floor Release.

steps:
  - {st: 1, procedure: co-group-call, conditions: [IMPLICIT_GRANT_REQUESTED, IMPLICIT_FLOOR_GRANTED], tp: 1, verdict: P}
  - {st: 2, procedure: floor-release, tp: 2, verdict: P}
  - {st: 3, procedure: floor-talk, tp: 2, verdict: P}
  - {st: 4, procedure: floor-round, tp: 2, verdict: P}
  - {st: 5, procedure: ct-release, tp: 1, verdict: P}
  - st: 6
    procedure: co-group-call
    dialog: second
    conditions: [IMPLICIT_GRANT_REQUESTED, IMPLICIT_FLOOR_GRANTED]
    tp: 1
    verdict: P
  - {st: 7, procedure: floor-release, dialog: second, tp: 2, verdict: P}
  - {st: 8, procedure: co-upgrade, dialog: second, conditions: [EMERGENCY], tp: 3, verdict: P}
  - {st: 9, procedure: floor-release, dialog: second, conditions: [EMERGENCY], tp: 3, verdict: P}
  - {st: 10, procedure: floor-turn, dialog: second, conditions: [EMERGENCY], tp: 3, verdict: P}
  - {st: 11, procedure: co-downgrade, dialog: second, tp: 3, verdict: P}
  - {st: 12, procedure: floor-turn, dialog: second, tp: 3, verdict: P}
  - {st: 13, procedure: co-upgrade, dialog: second, conditions: [IMMINENT-PERIL], tp: 4, verdict: P}
  - {st: 14, procedure: floor-release, dialog: second, conditions: [IMMINENT-PERIL], tp: 4, verdict: P}
  - {st: 15, procedure: floor-turn, dialog: second, conditions: [IMMINENT-PERIL], tp: 4, verdict: P}
  - st: 16
    procedure: co-downgrade
    dialog: second
    with: {action: cancel-imminent-peril, invite: group/imminent-peril-cancel}
    tp: 4
    verdict: P
  - {st: 17, procedure: floor-turn, dialog: second, tp: 4, verdict: P}
  - {st: 18, procedure: co-leave, dialog: second, tp: 1, verdict: P}
