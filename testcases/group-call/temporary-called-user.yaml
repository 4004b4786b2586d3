# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/temporary-called-user
title: The client is called in a temporary group
origin: {kind: derived, from: TS 24.379 10.1.1.2.1.2}
role: called user
covers: [TS 23.379 10.6.2.5]
requires: [group-call, floor-control, temporary-group, auto-answer]

purposes:
  1: Answers a call of the temporary group that its own group is part of.
  2: Takes part in its floor control.
  3: Takes the release.

not-checked:
  - How a client that does not sign in learns of the temporary group; it must be set up beforehand.

preamble:
  - {st: P1, procedure: regroup}

steps:
  - {st: 1, procedure: ct-group-call, with: {group: $groups.t}, tp: 1, verdict: P}
  - {st: 2, procedure: floor-taken, conditions: [TEMPORARY], tp: 2, verdict: P}
  - {st: 3, procedure: ct-release, tp: 3, verdict: P}
