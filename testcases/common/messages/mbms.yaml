# MBMS (TS 24.379 14, TS 24.380 10). The SS's multicast group stands for the bearer: port 5004 is the general purpose
# subchannel, and 5002 and 5000 are a group's floor control and speech.
format: 1
messages:

  to-client:
    derive: ss/message
    fields:
      P-Asserted-Identity: <sip:mbms@${ss.domain}>
      mcptt-info/mcptt-calling-user-id: {absent: true}

  # The first two media lines are placeholders, which Map Group To Bearer fills in.
  announcement:
    derive: mbms/to-client
    params: {tmgi: "100001001100", area: "1001", port: 5004, report-suspension: true}
    fields:
      sdp: |
        v=0
        o=- ${media.session-id} 1 ${media.connection}
        s=-
        t=0 0
        m=audio 9 RTP/AVP 99
        i=speech
        c=IN IP4 0.0.0.0
        a=rtpmap:99 AMR-WB/16000
        m=application 9 udp MCPTT
        c=IN IP4 0.0.0.0
        m=application ${port} udp MCPTT
        c=IN IP4 ${media.multicast-group}/1
      mbms-usage-info/announcement/TMGI: $tmgi
      mbms-usage-info/announcement/QCI: 65
      mbms-usage-info/announcement/mbms-service-areas/mbms-service-area-id: $area
      mbms-usage-info/announcement/GPMS: 3
      mbms-usage-info/announcement/report-suspension: $report-suspension
      mbms-usage-info/version: 1

  cancellation:
    derive: mbms/to-client
    params: {tmgi: "100001001100"}
    fields:
      mbms-usage-info/announcement/TMGI: $tmgi
      mbms-usage-info/version: 1

  # Any message of the client about MBMS.
  any-report:
    method: MESSAGE
    clause: TS 24.379 14.3.3.1
    key: [mbms-usage-info]
    fields:
      mbms-usage-info: {present: true}

  # A location report may ride in it (TS 24.379 13.3.4.2).
  report:
    derive: ue/request
    method: MESSAGE
    clause: TS 24.379 14.3.3.2
    key: [mbms-usage-info]
    params: {server: "sip:mbms@${ss.domain}"}
    fields:
      Request-URI: $server
      To: {present: true}
      mcptt-info: {valid: true, clause: TS 24.379 F.1}
      mcptt-info/mcptt-request-uri: $ue.mcptt-id
      location-info: {any: true}
      mbms-usage-info: {present: true}
      mbms-usage-info/version: 1
    advice:
      P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt

  status:
    derive: mbms/report
    clause: TS 24.379 14.3.3.2
    params: {tmgi: "100001001100", status: listening}
    fields:
      mbms-usage-info/mbms-listening-status/mbms-listening-status: $status
      mbms-usage-info/mbms-listening-status/TMGI: {includes: $tmgi}

  listening:
    derive: mbms/status
    clause: TS 24.379 14.3.3.2
    fields:
      mbms-usage-info/mbms-listening-status/general-purpose: true

  # "session" is the Contact that the SS gave the call.
  listening-to-call:
    derive: mbms/status
    clause: TS 24.379 14.3.3.2
    params: {session: $any.value}
    fields:
      mbms-usage-info/mbms-listening-status/session-id: $session

  # It names the call, or gives up the general purpose subchannel and with it every call.
  not-listening:
    derive: mbms/status
    with: {status: not-listening}
    clause: TS 24.379 14.3.3.2
    params: {session: $any.value}
    fields:
      mbms-usage-info/mbms-listening-status/general-purpose: {equal: false, if: {mbms-usage-info/mbms-listening-status/session-id: {absent: true}}}
      mbms-usage-info/mbms-listening-status/session-id: {equal: $session, if: {mbms-usage-info/mbms-listening-status/general-purpose: {absent: true}}}

  suspension:
    derive: mbms/report
    clause: TS 24.379 14.3.3.2
    params: {tmgi: "100001001100", status: suspending}
    fields:
      mbms-usage-info/mbms-suspension-status/mbms-suspension-status: $status
      mbms-usage-info/mbms-suspension-status/number-of-reported-bearers: {present: true}
      mbms-usage-info/mbms-suspension-status/suspended-TMGI: $tmgi

  # Over multicast

  map:
    derive: floor/ss
    clause: TS 24.380 10.2.2.2
    params: {group: $groups.a, tmgi: "100001001100"}
    fields:
      floor/type: map-group
      floor/multicast-port: 5004
      floor/group: $group
      floor/tmgi: $tmgi
      floor/media-lines: "0x12"
      floor/floor-port: 5002
      floor/media-port: 5000
      floor/address: $media.multicast-group

  unmap:
    derive: floor/ss
    clause: TS 24.380 10.2.3.6
    params: {group: $groups.a}
    fields: {floor/type: unmap-group, floor/multicast-port: 5002, floor/group: $group}

  paging:
    derive: mbms/unmap
    clause: TS 24.380 8.4
    fields: {floor/type: paging}

  taken:
    derive: floor/taken
    fields: {floor/multicast-port: 5002, floor/speech-multicast-port: 5000}

  idle:
    derive: floor/idle
    fields: {floor/multicast-port: 5002}
