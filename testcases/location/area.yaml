# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: location/area
title: Reports on entering and on leaving an area
origin: {kind: derived, from: TS 24.379 13.3.4.1}
role: reporting client
covers: [TS 23.379 10.13, TS 24.379 13.3.4.1]
requires: [location]

purposes:
  1: Reports that it has entered a polygon.
  2: Reports that it has left it.

preamble:
  - {st: P1, user: move, latitude: 48.0, longitude: 2.0}

steps:
  - {st: 1, send: watch-triangle}
  - {st: 2, expect: 200, to: 1}
  - {st: 3, user: move, latitude: 48.08, longitude: 2.1, delay: 1200ms}
  - {st: 4, expect: location/triggered, with: {trigger: in}, tp: 1, verdict: P}
  - {st: 5, send: 200, to: 4}
  - {st: 6, user: move, latitude: 48.14, longitude: 2.14, delay: 1200ms}
  - {st: 7, expect: location/triggered, with: {trigger: out}, tp: 2, verdict: P}
  - {st: 8, send: 200, to: 7}

postamble:
  - {st: Z1, procedure: stop-location}

messages:
  # Its corners are at 48.05 north, 2.05 and 2.15 east, and at 48.15 north, 2.1 east.
  watch-triangle:
    derive: location/configuration
    params:
      triangle: >-
        <GeographicalArea><PolygonArea>
        <Corner><longitude><threebytes>95536</threebytes></longitude><latitude><threebytes>4478584</threebytes></latitude></Corner>
        <Corner><longitude><threebytes>97867</threebytes></longitude><latitude><threebytes>4487905</threebytes></latitude></Corner>
        <Corner><longitude><threebytes>100197</threebytes></longitude><latitude><threebytes>4478584</threebytes></latitude></Corner>
        </PolygonArea></GeographicalArea>
    with:
      areas: >-
        <EnterSpecificAreaType TriggerId="in">${triangle}</EnterSpecificAreaType>
        <ExitSpecificAreaType TriggerId="out">${triangle}</ExitSpecificAreaType>
