# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: affiliation/leaving-area
title: The user leaves the geographic area of a group
origin: {kind: derived, from: TS 24.379 12.1.1.4}
role: affiliating user
covers: [TS 23.379 10.3, TS 24.379 12.1.1.4]
requires: [affiliation, geographic-areas]

purposes:
  1: De-affiliates by itself when the server says that the user has left the area.

not-checked:
  - Entering the area. The sources differ on whether the client then affiliates.

preamble:
  - {st: P1, procedure: watch-affiliation}
  - {st: P2, user: affiliate, group: $groups.a}
  - {st: P3, procedure: affiliating}

steps:
  - {st: 1, send: left-area}
  - {st: 2, expect: 200, to: 1, tp: 1, verdict: P}
  - {st: 3, procedure: deaffiliating, with: {client: $step.P3.1/pidf/tuple/@id}, tp: 1, verdict: P}

messages:
  left-area:
    derive: ss/message
    fields:
      mcptt-info/mcptt-calling-user-id: {absent: true}
      mcptt-info/associated-group-id: $groups.a
      mcptt-info/anyExt/group-geo-area-ind: false
