# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: affiliation/negotiated-target
title: The user is asked to join and to leave groups
origin: {kind: derived, from: TS 24.379 9.2.1.5}
role: target user
covers: [TS 23.379 10.3, TS 24.379 9.2.1.5]
requires: [affiliation, negotiated-affiliation]

purposes:
  1: Answers the request, and publishes nothing before the user has decided.
  2: Publishes nothing when the user declines.
  3: Publishes nothing for a group that the user is in already.
  4: Leaves a group when the user accepts that.

preamble:
  - {st: P1, procedure: watch-affiliation}
  - {st: P2, user: affiliate, group: $groups.a}
  - {st: P3, procedure: affiliating}

steps:
  - {st: 1, send: affiliation/command-to-target, with: {group: $groups.b}}
  - {st: 2, expect: 200, to: 1, tp: 1, verdict: P}
  - {st: 3, expect: affiliation/publish, within: 3s, clause: TS 24.379 9.2.1.5, tp: 1, verdict: F}
  - {st: 4, check: affiliation-request, group: $groups.b, tp: 1, verdict: P}
  - {st: 5, user: decline-affiliation-request, tp: 2}
  - {st: 6, expect: affiliation/publish, within: 3s, clause: TS 24.379 9.2.1.5, tp: 2, verdict: F}

  - {st: 7, send: affiliation/command-to-target}
  - {st: 8, expect: 200, to: 7, tp: 3, verdict: P}
  - {st: 9, user: accept-affiliation-request, may-be-absent: true}
  - {st: 10, expect: affiliation/publish, within: 3s, clause: TS 24.379 9.2.1.5, tp: 3, verdict: F}

  - {st: 11, send: affiliation/command-to-target, conditions: [LEAVING]}
  - {st: 12, expect: 200, to: 11, tp: 4, verdict: P}
  - {st: 13, user: accept-affiliation-request, tp: 4}
  - {st: 14, procedure: deaffiliating, with: {client: $step.P3.1/pidf/tuple/@id}, tp: 4, verdict: P}
