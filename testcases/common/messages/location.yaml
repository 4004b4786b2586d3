# Location (TS 24.379 13.2, 13.3). The SS speaks under an identity of its own, to which the reports must go.
format: 1
messages:

  to-client:
    derive: ss/message
    fields:
      P-Asserted-Identity: <sip:location@${ss.domain}>
      mcptt-info/mcptt-calling-user-id: {absent: true}

  # "triggers" holds the criteria before GeographicalAreaChange, and "areas" those inside it.
  configuration:
    derive: location/to-client
    params: {scope: Full, items: <GeographicalCoordinate/>, interval: 1, triggers: "", areas: "", emergency: "", extension: ""}
    fields:
      location-info: >-
        <location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0"><Configuration ConfigScope="${scope}">
        <NonEmergencyLocationInformation>${items}<minimumIntervalLength>${interval}</minimumIntervalLength></NonEmergencyLocationInformation>
        ${emergency}
        <TriggeringCriteria>${triggers}<GeographicalAreaChange>${areas}</GeographicalAreaChange></TriggeringCriteria>
        ${extension}</Configuration></location-info>

  # It asks for nothing, and so stops the reports.
  stop:
    derive: location/to-client
    fields:
      location-info/Configuration/@ConfigScope: Full
      location-info/Configuration/TriggeringCriteria/GeographicalAreaChange: {present: true}

  request:
    derive: location/to-client
    params: {id: request-1}
    fields:
      location-info/Request/@RequestId: $id

  any-report:
    method: MESSAGE
    clause: TS 24.379 13.3.4.1
    key: [location-info/Report]
    fields:
      location-info/Report: {present: true}

  report:
    derive: [ue/request, location/any-report]
    clause: TS 24.379 13.3.4.2
    params: {server: "sip:location@${ss.domain}", type: NonEmergency}
    fields:
      Request-URI: $server
      To: {present: true}
      mcptt-info: {valid: true, optional: true, clause: TS 24.379 F.1}
      location-info: {present: true}
      location-info/Report: {present: true}
      location-info/Report/@ReportType: $type
      location-info/Report/CurrentLocation: {present: true}
    advice:
      Accept-Contact: {params: {+g.3gpp.mcptt: true, require: true, explicit: true}}
      P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt

  position:
    derive: location/report
    clause: TS 24.379 13.3.4.2
    fields:
      location-info/Report/CurrentLocation/CurrentCoordinate/longitude/threebytes: {range: {min: 0, max: 16777215}}
      location-info/Report/CurrentLocation/CurrentCoordinate/latitude/threebytes: {range: {min: 0, max: 16777215}}

  triggered:
    derive: location/position
    clause: TS 24.379 13.3.4.2
    params: {trigger: period}
    fields:
      location-info/Report/TriggerId: $trigger
