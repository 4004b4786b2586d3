# Off-network call control (TS 24.379 15). $request is the last message that started the call or changed its type.
format: 1
messages:

  # From the UE

  any:
    method: MONP
    key: [monp/type]

  of-group:
    derive: monp/any
    params: {group: $groups.a}
    fields:
      monp/group: $group

  with-sdp:
    fields:
      sdp/audio/AMR-WB: {present: true}
      sdp/audio/port: {range: {min: 1, max: 65535}}
      sdp/application/port: {range: {min: 1, max: 65535}}

  new-group-call:
    derive: [monp/of-group, monp/with-sdp]
    fields:
      monp/originator: $ue.mcptt-id
    advice:
      sdp/audio/address: $media.multicast-group

  probe:
    derive: monp/of-group
    clause: TS 24.379 10.2.2.4.2.1
    fields:
      monp/type: group-call-probe

  new-announcement:
    derive: monp/new-group-call
    clause: TS 24.379 10.2.2.4.3.1
    params: {type: basic}
    fields:
      monp/type: group-call-announcement
      monp/call-type: $type
      monp/changed-by: $ue.mcptt-id
    advice:
      monp/refresh: 10000

  # Of a call that is going on.
  announcement:
    derive: monp/of-group
    clause: TS 24.379 10.2.2.4.4.1
    fields:
      monp/type: group-call-announcement
      monp/call-id: $request/monp/call-id
      monp/call-type: $request/monp/call-type
      monp/refresh: $request/monp/refresh
      monp/start-time: $request/monp/start-time
      monp/change-time: $request/monp/change-time
      monp/originator: $request/monp/originator
      monp/changed-by: $request/monp/changed-by
      sdp/audio/port: $request/sdp/audio/port
      sdp/application/port: $request/sdp/application/port

  # The further keys tell these two from a periodic announcement that happens to cross them.
  probe-response:
    derive: monp/announcement
    key: [monp/probe-response]
    clause: TS 24.379 10.2.2.4.2.3
    fields:
      monp/probe-response: {present: true}

  upgrade:
    derive: monp/announcement
    key: [monp/call-type]
    clause: TS 24.379 10.2.3.4.7.1
    params: {type: emergency}
    fields:
      monp/call-type: $type
      monp/change-time: {not: $request/monp/change-time}
      monp/changed-by: $ue.mcptt-id

  group-accept:
    derive: monp/of-group
    clause: TS 24.379 10.2.2.4.3
    fields:
      monp/type: group-call-accept
      monp/call-id: $request/monp/call-id
      monp/call-type: $request/monp/call-type
      monp/sender: $ue.mcptt-id

  end:
    derive: monp/of-group
    fields:
      monp/call-id: $request/monp/call-id
      monp/originator: $request/monp/originator

  emergency-end:
    derive: monp/end
    clause: TS 24.379 10.2.3.4.8.1
    fields:
      monp/type: group-call-emergency-end
      monp/changed-by: $ue.mcptt-id

  peril-end:
    derive: monp/end
    clause: TS 24.379 10.2.3 and 15
    fields:
      monp/type: group-call-imminent-peril-end
    advice:
      monp/changed-by: $ue.mcptt-id

  broadcast:
    derive: monp/new-group-call
    clause: TS 24.379 10.3 and 15
    fields:
      monp/type: group-call-broadcast
      monp/call-type: broadcast

  broadcast-end:
    derive: monp/end
    clause: TS 24.379 10.3 and 15
    fields:
      monp/type: group-call-broadcast-end

  alert:
    derive: monp/of-group
    clause: TS 24.379 12.2.3.1
    fields:
      monp/type: group-emergency-alert
      monp/originator: $ue.mcptt-id

  alert-ack:
    derive: monp/of-group
    clause: TS 24.379 12.2.3.3
    params: {peer: $users.b}
    fields:
      monp/type: group-emergency-alert-ack
      monp/originator: $peer
      monp/sender: $ue.mcptt-id

  alert-cancel:
    derive: monp/alert
    clause: TS 24.379 12.2.3.5
    fields:
      monp/type: group-emergency-alert-cancel
      monp/sender: $ue.mcptt-id

  alert-cancel-ack:
    derive: monp/alert-ack
    clause: TS 24.379 12.2.3.6
    fields:
      monp/type: group-emergency-alert-cancel-ack

  setup:
    derive: [monp/any, monp/with-sdp]
    clause: TS 24.379 11.2.2.4.2.1
    params: {mode: automatic, type: private, target: $users.b}
    fields:
      monp/type: private-call-setup-request
      monp/mode: $mode
      monp/call-type: $type
      monp/caller: $ue.mcptt-id
      monp/callee: $target

  private-upgrade:
    derive: monp/setup
    clause: TS 24.379 11.2.3.4.5.1
    fields:
      monp/call-id: $request/monp/call-id
      monp/mode: automatic
      monp/call-type: emergency-private

  # Either side sends those from here to the SS's own.

  in-private-call:
    derive: monp/any
    fields:
      monp/call-id: $request/monp/call-id
      monp/caller: $request/monp/caller
      monp/callee: $request/monp/callee

  ringing:
    derive: monp/in-private-call
    clause: TS 24.379 11.2.2.4.4.1
    fields: {monp/type: private-call-ringing}

  accept-ack:
    derive: monp/in-private-call
    clause: TS 24.379 11.2.2.4.2.8
    fields: {monp/type: private-call-accept-ack}

  reject:
    derive: monp/in-private-call
    clause: TS 24.379 11.2.2
    params: {reason: reject}
    fields: {monp/type: private-call-reject, monp/reason: $reason}

  release:
    derive: monp/in-private-call
    clause: TS 24.379 11.2.2
    fields: {monp/type: private-call-release}

  release-ack:
    derive: monp/in-private-call
    clause: TS 24.379 11.2.2
    fields: {monp/type: private-call-release-ack}

  emergency-cancel:
    derive: monp/in-private-call
    clause: TS 24.379 11.2.3.4.6.1
    fields: {monp/type: private-emergency-call-cancel}

  emergency-cancel-ack:
    derive: monp/in-private-call
    clause: TS 24.379 11.2.3.4.6.5
    fields: {monp/type: private-emergency-call-cancel-ack}

  accept:
    derive: [monp/in-private-call, monp/with-sdp]
    clause: TS 24.379 11.2.2
    fields: {monp/type: private-call-accept}

  # From the SS

  ss-sdp:
    fields:
      sdp/v: 0
      sdp/o: "- ${link.earlier-seconds} 1 IN IP4 ${media.host}"
      sdp/s: "-"
      sdp/c: "IN IP4 ${media.host}"
      sdp/t: 0 0
      sdp/audio: "${off-network.audio-port} RTP/AVP ${media.payload-type}"
      sdp/audio/i: speech
      sdp/audio/a=rtpmap: "${media.payload-type} AMR-WB/16000/1"
      sdp/audio/a=fmtp: "${media.payload-type} ${media.format}"
      sdp/application: "${off-network.floor-port} udp MCPTT"
      sdp/application/a=fmtp: MCPTT mc_queueing

  ss-group-call:
    derive: [monp/of-group, monp/ss-sdp]
    params: {id: $dialog.call-id, by: $users.b}
    fields:
      monp/call-id: $id
      monp/originator: $by
      sdp/c: "IN IP4 ${media.multicast-group}/255"

  ss-announcement:
    derive: monp/ss-group-call
    clause: TS 24.379 10.2.2.4.3.1
    params: {type: basic, by: $users.b, started: $link.earlier-seconds, refresh: 10000}
    fields:
      monp/type: group-call-announcement
      monp/call-type: $type
      monp/refresh: $refresh
      monp/start-time: $started
      monp/change-time: $started
      monp/changed-by: $by
    when:
      CONFIRM:
        fields: {monp/confirm-mode: $off-network.confirm-tag}
      PROBE-RESPONSE:
        fields: {monp/probe-response: $off-network.response-tag}

  ss-upgrade:
    derive: monp/ss-announcement
    clause: TS 24.379 10.2.3.4.7.1
    fields:
      monp/change-time: $link.seconds
      monp/changed-by: $users.c

  ss-emergency-end:
    derive: monp/emergency-end
    fields:
      monp/change-time: $link.seconds
      monp/changed-by: $users.c

  ss-peril-end:
    derive: monp/ss-emergency-end
    fields: {monp/type: group-call-imminent-peril-end}

  ss-broadcast:
    derive: monp/ss-group-call
    clause: TS 24.379 10.3
    fields: {monp/type: group-call-broadcast, monp/call-type: broadcast}

  ss-alert:
    derive: monp/alert
    fields: {monp/originator: $users.b, monp/organisation: Example Rescue}

  ss-alert-ack:
    derive: monp/alert-ack
    fields: {monp/originator: $ue.mcptt-id, monp/sender: $users.b}

  ss-alert-cancel:
    derive: monp/alert-cancel
    fields: {monp/originator: $users.b, monp/sender: $users.b}

  ss-setup:
    derive: [monp/any, monp/ss-sdp]
    clause: TS 24.379 11.2.2.4.2.1
    params: {id: $dialog.call-id, mode: automatic, type: private}
    fields:
      monp/type: private-call-setup-request
      monp/call-id: $id
      monp/mode: $mode
      monp/call-type: $type
      monp/caller: $users.b
      monp/callee: $ue.mcptt-id

  ss-accept:
    derive: [monp/in-private-call, monp/ss-sdp]
    clause: TS 24.379 11.2.2
    fields: {monp/type: private-call-accept}
