# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.2.11"
title: Chat group call, the user raises and lowers the priority
origin: {kind: modelled, from: TS 36.579-2 6.1.2.11}
role: caller
covers: [TS 23.379 10.6.2.3.1.2, TS 23.379 10.6.2.6.1, TS 23.379 10.6.2.6.2]
requires: [chat-call, floor-control, implicit-floor-request, emergency-call, imminent-peril]
conditions: [CHAT]

purposes:
  1: Joins the chat group with an implicit floor request, releases the floor, and leaves when the user ends the call.
  2: Upgrades the call to an emergency call and back, and marks its floor messages to match.
  3: Upgrades the call to an imminent peril call and back, and marks its floor messages to match.

not-checked:
  - That the client ID is the one of the sign-in; only its form is checked.
  - Whether alert-ind has the value that the vendor declared; either passes, with a location report if it is true.
  - What a location report holds.
  - Without --strict, a Floor Request that has no Floor Indicator passes, and so does any indicator in a Floor Release.

preamble:
  - {st: P1, procedure: chat-group}

steps:
  - {st: 1, procedure: co-group-call, conditions: [IMPLICIT_GRANT_REQUESTED], tp: 1, verdict: P}
  - {st: 2, procedure: floor-release, tp: 1, verdict: P}
  - {st: 3, procedure: co-upgrade, conditions: [EMERGENCY], tp: 2, verdict: P}
  - {st: 4, procedure: floor-release, conditions: [EMERGENCY], tp: 2, verdict: P}
  - {st: 5, procedure: co-downgrade, tp: 2, verdict: P}
  - {st: 6, send: floor/idle, tp: 2}
  - {st: 7, procedure: floor-turn, tp: 2, verdict: P}
  - {st: 8, procedure: co-upgrade, conditions: [IMMINENT-PERIL], tp: 3, verdict: P}
  - {st: 9, procedure: floor-release, conditions: [IMMINENT-PERIL], tp: 3, verdict: P}
  - st: 10
    procedure: co-downgrade
    with: {action: cancel-imminent-peril, invite: group/imminent-peril-cancel}
    tp: 3
    verdict: P
  - {st: 11, send: floor/idle, tp: 3}
  - {st: 12, procedure: floor-turn, tp: 3, verdict: P}
  - {st: 13, procedure: co-leave, tp: 1, verdict: P}
