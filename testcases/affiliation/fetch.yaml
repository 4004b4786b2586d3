# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: affiliation/fetch
title: The user asks for the affiliation status once
origin: {kind: derived, from: TS 24.379 9.2.1.3}
role: affiliating user
covers: [TS 23.379 10.3, TS 24.379 9.2.1.3]
requires: [affiliation, affiliation-fetch]

purposes:
  1: Subscribes with Expires 0, and takes the one NOTIFY.

steps:
  - {st: 1, user: fetch-affiliation}
  - {st: 2, expect: affiliation/subscribe, dialog: once, conditions: [ENDING], tp: 1, verdict: P}
  - {st: 3, send: presence/subscribed, to: 2, conditions: [ENDING]}
  - {st: 4, send: presence/notify, dialog: once, conditions: [LAST]}
  - {st: 5, expect: 200, to: 4, tp: 1, verdict: P}
