# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: location/distance
title: A report after a travelled distance, until the configuration is replaced
origin: {kind: derived, from: TS 24.379 13.3.4.1}
role: reporting client
covers: [TS 23.379 10.13, TS 24.379 13.3.2, TS 24.379 13.3.4.1]
requires: [location]

purposes:
  1: Reports when it has gone the distance, and not before.
  2: Keeps the trigger when an update does not name it.
  3: Stops reporting when a full configuration asks for nothing.

not-checked:
  - The triggers for log-on, calls, tracking areas, networks and MBMS areas.

preamble:
  - {st: P1, user: move, latitude: 48.0, longitude: 2.0}

# Each move waits until the minimum interval of 1 s is over.
steps:
  - {st: 1, send: location/configuration, with: {triggers: '<TravelledDistance TriggerId="far">1000</TravelledDistance>'}}
  - {st: 2, expect: 200, to: 1}
  - {st: 3, user: move, latitude: 48.001, longitude: 2.0, delay: 1200ms}
  - {st: 4, expect: location/any-report, within: 3s, tp: 1, verdict: F}
  - {st: 5, user: move, latitude: 48.02, longitude: 2.0}
  - {st: 6, expect: location/triggered, with: {trigger: far}, tp: 1, verdict: P}
  - {st: 7, send: 200, to: 6}
  - {st: 8, send: location/configuration, with: {scope: Update}}
  - {st: 9, expect: 200, to: 8, tp: 2, verdict: P}
  - {st: 10, user: move, latitude: 48.04, longitude: 2.0, delay: 1200ms}
  - {st: 11, expect: location/triggered, with: {trigger: far}, tp: 2, verdict: P}
  - {st: 12, send: 200, to: 11}
  - {st: 13, procedure: ct-message, with: {message: location/stop}, tp: 3, verdict: P}
  - {st: 14, user: move, latitude: 48.06, longitude: 2.0, delay: 1200ms}
  - {st: 15, expect: location/any-report, within: 3s, clause: TS 24.379 13.3.2, tp: 3, verdict: F}
