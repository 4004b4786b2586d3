# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: affiliation/own
title: The user joins two groups and leaves them, one at a time
origin: {kind: derived, from: TS 24.379 9.2.1.2}
role: affiliating user
covers: [TS 23.379 10.3, TS 24.379 9.2.1.2]
requires: [affiliation]

purposes:
  1: Lists every group that it wants, under a new p-id, when it joins another.
  2: Lists the group that remains when it leaves one.
  3: Withdraws the publication when it leaves the last.

not-checked:
  - Publishing again before a notified expiry, for which the clause gives no margin.

preamble:
  - {st: P1, procedure: watch-affiliation}
  - {st: P2, user: affiliate, group: $groups.a}
  - {st: P3, procedure: affiliating}

steps:
  - {st: 1, user: affiliate, group: $groups.b}
  - st: 2
    expect: affiliation/publish
    with: {client: $step.P3.1/pidf/tuple/@id}
    fields:
      pidf/tuple/status/affiliation/@group: {includes: [$groups.a, $groups.b]}
      pidf/p-id: [{pattern: ".+", means: an identifier}, {not: $step.P3.1/pidf/p-id}]
    tp: 1
    verdict: P
  - {st: 3, send: presence/published, to: 2}
  - st: 4
    send: affiliation/notify
    dialog: affiliation
    with: {client: $step.2/pidf/tuple/@id}
    fields:
      pidf/tuple/status/affiliation/@group: [$groups.a, $groups.b]
      pidf/tuple/status/affiliation/@status: [affiliated, affiliated]
      pidf/p-id: $step.2/pidf/p-id
  - {st: 5, expect: 200, to: 4, tp: 1, verdict: P}

  - {st: 6, user: deaffiliate, group: $groups.a}
  - st: 7
    expect: affiliation/publish
    with: {client: $step.2/pidf/tuple/@id}
    fields:
      pidf/tuple/status/affiliation/@group: [{includes: $groups.b}, {not: $groups.a}]
      pidf/p-id: [{pattern: ".+", means: an identifier}, {not: $step.2/pidf/p-id}]
    tp: 2
    verdict: P
  - {st: 8, send: presence/published, to: 7}
  - st: 9
    send: affiliation/notify
    dialog: affiliation
    with: {client: $step.2/pidf/tuple/@id, group: $groups.b}
    fields: {pidf/p-id: $step.7/pidf/p-id}
  - {st: 10, expect: 200, to: 9, tp: 2, verdict: P}

  - {st: 11, user: deaffiliate, group: $groups.b}
  - {st: 12, procedure: deaffiliating, with: {client: $step.2/pidf/tuple/@id, group: $groups.b}, tp: 3, verdict: P}
