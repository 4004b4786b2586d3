# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: location/periodic
title: Periodic location reports
origin: {kind: derived, from: TS 24.379 13.3.4.1}
role: reporting client
covers: [TS 23.379 10.13, TS 24.379 13.3.4.1]
requires: [location]

purposes:
  1: Names the trigger in its report.
  2: Goes on reporting once in each period.

preamble:
  - {st: P1, user: move, latitude: 48.0, longitude: 2.0}

steps:
  - {st: 1, send: location/configuration, with: {triggers: '<PeriodicReport TriggerId="period">2</PeriodicReport>'}}
  - {st: 2, expect: 200, to: 1, tp: 1, verdict: P}
  - {st: 3, expect: location/triggered, within: 7s, tp: 1, verdict: P}
  - {st: 4, send: 200, to: 3}
  - {st: 5, expect: location/triggered, after: 2500ms, tolerance: 2s, tp: 2, verdict: P}
  - {st: 6, send: 200, to: 5}

postamble:
  - {st: Z1, procedure: stop-location}
