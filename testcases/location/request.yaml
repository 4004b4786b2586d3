# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: location/request
title: The server asks where the client is
origin: {kind: derived, from: TS 24.379 13.3.3.1}
role: reporting client
covers: [TS 23.379 10.13, TS 24.379 13.3.2, TS 24.379 13.3.3.1]
requires: [location]

purposes:
  1: Takes a configuration, and reports to the identity that sent it.
  2: Answers each request at once, whatever the minimum interval, with its ID and the present position.

preamble:
  - {st: P1, user: move, latitude: 48.0, longitude: 2.0}

steps:
  - {st: 1, send: location/configuration, with: {interval: 600}}
  - {st: 2, expect: 200, to: 1, tp: 1, verdict: P}
  - {st: 3, procedure: ct-message, with: {message: location/request}, tp: 1, verdict: P}
  - {st: 4, expect: location/position, tp: 1, verdict: P}
  - {st: 5, send: 200, to: 4}
  - {st: 6, user: move, latitude: -33.0, longitude: -70.0}
  - {st: 7, send: location/request, with: {id: request-2}}
  - {st: 8, expect: 200, to: 7, tp: 2, verdict: P}
  - {st: 9, expect: south-west, tp: 2, verdict: P}
  - {st: 10, send: 200, to: 9}

postamble:
  - {st: Z1, procedure: stop-location}

messages:
  # Within about 100 m. The latitude has a sign bit, and the longitude is in two's complement.
  south-west:
    derive: location/position
    clause: TS 24.379 13.3.4.2
    fields:
      location-info/Report/@ReportID: request-2
      location-info/Report/CurrentLocation/CurrentCoordinate/longitude/threebytes: {present: true}
      location-info/Report/CurrentLocation/CurrentCoordinate/latitude/threebytes: {present: true}
    advice:
      location-info/Report/CurrentLocation/CurrentCoordinate/longitude/threebytes: {range: {min: 13514929, max: 13515029}, clause: TS 23.032 6.1}
      location-info/Report/CurrentLocation/CurrentCoordinate/latitude/threebytes: {range: {min: 11464330, max: 11464530}, clause: TS 23.032 6.1}
