# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: location/emergency
title: Location reports while the user is in an emergency
origin: {kind: derived, from: TS 24.379 13.3.4.2}
role: reporting client
covers: [TS 23.379 10.13, TS 24.379 13.3.4.2]
requires: [location, emergency-alert]

purposes:
  1: Goes by the emergency triggers, and marks its report, while its alert is out.

preamble:
  - {st: P1, user: move, latitude: 48.0, longitude: 2.0}

steps:
  - st: 1
    send: location/configuration
    with:
      triggers: <TravelledDistance TriggerId="far">1000</TravelledDistance>
      emergency: >-
        <EmergencyLocationInformation><GeographicalCoordinate/>
        <minimumIntervalLength>1</minimumIntervalLength></EmergencyLocationInformation>
      extension: >-
        <anyExt><EmergencyTriggeringCriteria><TravelledDistance TriggerId="near">100</TravelledDistance>
        <GeographicalAreaChange/></EmergencyTriggeringCriteria></anyExt>
  - {st: 2, expect: 200, to: 1}
  - {st: 3, user: emergency-alert, group: $groups.a}
  - {st: 4, procedure: alert-raised}
  - {st: 5, user: move, latitude: 48.02, longitude: 2.0, delay: 1200ms}
  - {st: 6, expect: location/triggered, with: {trigger: near, type: Emergency}, tp: 1, verdict: P}
  - {st: 7, send: 200, to: 6}

postamble:
  - {st: Z1, procedure: cancel-alert, with: {client: $step.4.1/mcptt-info/mcptt-client-id}}
  - {st: Z2, procedure: stop-location}
