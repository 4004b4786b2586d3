# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/emergency-cancel-refused
title: The server refuses to end the emergency of a group
origin: {kind: derived, from: TS 24.379 10.1.1.2.1.4}
role: caller
covers: [TS 23.379 10.6.2.6.1]
requires: [group-call, floor-control, emergency-call]

purposes:
  1: Asks to end the emergency.
  2: After the refusal, keeps the call and still marks its floor messages as those of an emergency.

not-checked:
  - Without --strict, a Floor Request that has no Floor Indicator passes, and so does any indicator in a Floor Release.

preamble:
  - {st: P1, procedure: co-group-call, conditions: [EMERGENCY]}

steps:
  - {st: 1, user: downgrade-call, tp: 1}
  - {st: 2, expect: group/emergency-cancel, tp: 1, verdict: P}
  - {st: 3, send: group/cancel-refusal, tp: 2}
  - {st: 4, expect: ACK, clause: RFC 3261 17.1.1.3, tp: 2, verdict: P}
  - {st: 5, procedure: floor-turn, conditions: [EMERGENCY], tp: 2, verdict: P}
  - {st: 6, procedure: ct-release, tp: 2, verdict: P}
