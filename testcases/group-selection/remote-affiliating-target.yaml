# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-selection/remote-affiliating-target
title: Another user selects a group that the client must first affiliate to
origin: {kind: derived, from: TS 24.379 10.1.4.2.2}
role: target user
covers: [TS 23.379 10.4, TS 24.379 10.1.4.2.2]
requires: [group-selection, affiliation]

purposes:
  1: Affiliates by itself, before it reports anything.
  2: Reports a failure, and keeps its group, when the affiliation fails.
  3: Changes its group, and reports success, once the affiliation holds.

preamble:
  - {st: P1, user: select-group, group: $groups.a}
  - {st: P2, procedure: watch-affiliation}

steps:
  - {st: 1, send: selection/request-to-target, conditions: [AFFILIATION-REQUIRED]}
  - {st: 2, expect: 200, to: 1, tp: 1, verdict: P}
  - {st: 3, expect: affiliation/publish, with: {group: $groups.b}, tp: 1, verdict: P}
  - {st: 4, send: presence/published, to: 3}
  - {st: 5, expect: selection/response, within: 2s, tp: 1, verdict: F}
  - st: 6
    send: presence/notify-client
    dialog: affiliation
    with: {client: $step.3/pidf/tuple/@id}
    fields: {pidf/p-id: $step.3/pidf/p-id}
  - {st: 7, expect: 200, to: 6, tp: 2, verdict: P}
  - {st: 8, expect: selection/response, with: {outcome: fail}, tp: 2, verdict: P}
  - {st: 9, send: 200, to: 8}
  - {st: 10, check: selected-group, group: $groups.a, tp: 2, verdict: P}

  - {st: 11, send: selection/request-to-target, conditions: [AFFILIATION-REQUIRED]}
  - {st: 12, expect: 200, to: 11, tp: 3, verdict: P}
  - {st: 13, expect: affiliation/publish, with: {group: $groups.b}, tp: 3, verdict: P}
  - {st: 14, send: presence/published, to: 13}
  - st: 15
    send: affiliation/notify
    dialog: affiliation
    with: {client: $step.13/pidf/tuple/@id, group: $groups.b}
    fields: {pidf/p-id: $step.13/pidf/p-id}
  - {st: 16, expect: 200, to: 15, tp: 3, verdict: P}
  - {st: 17, expect: selection/response, tp: 3, verdict: P}
  - {st: 18, send: 200, to: 17}
  - {st: 19, check: selected-group, group: $groups.b, tp: 3, verdict: P}
