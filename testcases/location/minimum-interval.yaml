# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: location/minimum-interval
title: A trigger waits for the minimum interval
origin: {kind: derived, from: TS 24.379 13.3.4.1}
role: reporting client
covers: [TS 23.379 10.13, TS 24.379 13.3.4.1]
requires: [location]

purposes:
  1: Reports no sooner than the minimum interval after its last report, though the period is shorter.

preamble:
  - {st: P1, user: move, latitude: 48.0, longitude: 2.0}

steps:
  - st: 1
    send: location/configuration
    with:
      interval: 3
      triggers: >-
        <PeriodicReport TriggerId="period">1</PeriodicReport>
        <McpttSignallingEvent><LocationConfigurationReceived TriggerId="configured"/></McpttSignallingEvent>
  - {st: 2, expect: 200, to: 1}
  - {st: 3, expect: location/position, fields: {location-info/Report/TriggerId: {includes: configured}}, within: 8s, tp: 1, verdict: P}
  - {st: 4, send: 200, to: 3}
  - {st: 5, expect: location/triggered, after: 4s, tolerance: 2s, clause: TS 24.379 13.3.4.1, tp: 1, verdict: P}
  - {st: 6, send: 200, to: 5}

postamble:
  - {st: Z1, procedure: stop-location}
