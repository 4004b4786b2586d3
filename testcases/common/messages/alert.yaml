# Emergency alerts (TS 24.379 12.1.1).
format: 1
messages:

  raise:
    derive: ue/message
    clause: TS 24.379 12.1.1.1
    params: {group: $groups.a}
    key: [mcptt-info/alert-ind]
    fields:
      mcptt-info/mcptt-request-uri: $group
      mcptt-info/alert-ind: true
      mcptt-info/mcptt-client-id: {pattern: ".+", means: the client ID}
      location-info: {present: true}
      location-info/Report/@ReportType: {equal: Emergency, clause: TS 24.379 6.2.9.1}
      location-info/Report/CurrentLocation: {present: true, clause: TS 24.379 6.2.9.1}

  # Release 16 does not ask for the client ID here, though the receipt is matched by it.
  cancel:
    derive: ue/message
    clause: TS 24.379 12.1.1.2
    params: {group: $groups.a}
    key: [mcptt-info/alert-ind]
    fields:
      mcptt-info/mcptt-request-uri: $group
      mcptt-info/alert-ind: false
      mcptt-info/originated-by: {absent: true}
      location-info: {any: true}
    advice:
      mcptt-info/mcptt-client-id: {pattern: ".+", means: the client ID}

  # The emergency call with which a client may follow its alert. Other cases check such a call.
  own-call: {method: INVITE, clause: TS 24.379 12.1.1.1}

  receipt:
    derive: ss/message
    params: {alert: true, client: $any.value}
    fields:
      mcptt-info/mcptt-calling-user-id: {absent: true}
      mcptt-info/alert-ind: $alert
      mcptt-info/alert-ind-rcvd: true
      mcptt-info/mcptt-client-id: $client

  # "alert" is how things stay.
  refusal:
    status: 403
    params: {alert: false}
    fields:
      mcptt-info/alert-ind: $alert

  # What another member of the group has done.
  notice:
    derive: ss/message
    params: {group: $groups.a}
    fields:
      Accept-Contact:
        - '*;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit'
        - '*;+g.3gpp.mcptt;require;explicit'
      mcptt-info/mcptt-calling-group-id: $group

  raised-by-other:
    derive: alert/notice
    fields:
      mcptt-info/alert-ind: true
      mcptt-info/mc-org: Organisation A
      location-info/Report/@ReportType: Emergency
      location-info/Report/CurrentLocation/CurrentCoordinate/longitude/threebytes: 93206
      location-info/Report/CurrentLocation/CurrentCoordinate/latitude/threebytes: 4473924

  cancelled-by-other:
    derive: alert/notice
    fields:
      mcptt-info/alert-ind: false

  area:
    derive: ss/message
    params: {inside: true}
    fields:
      mcptt-info/mcptt-calling-user-id: {absent: true}
      mcptt-info/anyExt/emergency-alert-area-ind: $inside
