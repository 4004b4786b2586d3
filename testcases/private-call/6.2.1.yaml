# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.2.1"
title: Private call, client originated, automatic commencement, floor control, emergency and back
origin: {kind: modelled, from: TS 36.579-2 6.2.1}
role: caller
covers: [TS 23.379 10.7.2.2, TS 23.379 10.7.2.4, TS 23.379 10.9.1]
requires: [private-call, floor-control, implicit-floor-request, emergency-call]

purposes:
  1: Calls with an implicit floor request, and releases the call when the user ends it.
  2: Requests and releases the floor, tells the user of grants and denials, and releases no floor that it was denied.
  3: Upgrades the call to an emergency call, and marks its floor messages so.
  4: Cancels the emergency, and marks its floor messages as normal again.

not-checked:
  - Whether alert-ind has the value that the vendor declared; either passes, with a location report if it is true.
  - What a location report holds.
  - Without --strict, a Floor Request that has no Floor Indicator passes, and so does any indicator in a Floor Release.
  - That the client ID is the one of the sign-in; only its form is checked.

steps:
  - {st: 1, procedure: co-private-call, conditions: [AUTO, IMPLICIT_GRANT_REQUESTED], tp: 1, verdict: P}
  - {st: 2, procedure: floor-release, with: {then: floor/taken}, tp: 2, verdict: P}
  - {st: 3, procedure: floor-denied, tp: 2, verdict: P}
  - {st: 4, send: floor/idle, tp: 2}
  - {st: 5, procedure: floor-turn, tp: 2, verdict: P}
  - {st: 6, procedure: co-upgrade, conditions: [EMERGENCY], with: {invite: call/upgrade}, tp: 3, verdict: P}
  - {st: 7, procedure: floor-release, conditions: [EMERGENCY], with: {then: floor/taken}, tp: 3, verdict: P}
  - {st: 8, procedure: floor-turn, conditions: [EMERGENCY], tp: 3, verdict: P}
  - {st: 9, procedure: co-downgrade, with: {invite: call/downgrade}, tp: 4, verdict: P}
  - {st: 10, send: floor/idle, tp: 4}
  - {st: 11, procedure: floor-turn, tp: 4, verdict: P}
  - {st: 12, procedure: co-release, tp: 1, verdict: P}
