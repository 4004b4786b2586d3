# Ambient listening. In a remote-init call the caller listens; with LOCAL_INIT the caller is listened to.
format: 1
messages:

  invite:
    derive: ue/invite
    conditions: [FORCE]
    clause: TS 24.379 11.1.6.2.1.1
    fields:
      mcptt-info/session-type: ambient-listening
      mcptt-info/anyExt/ambient-listening-type: remote-init
    strict:
      sdp/audio/direction: recvonly
    when:
      LOCAL_INIT:
        fields: {mcptt-info/anyExt/ambient-listening-type: local-init}
        strict: {sdp/audio/direction: sendonly}

  answer:
    status: 200
    derive: ue/200-invite
    fields:
      sdp/audio/direction: {one-of: [sendonly, inactive], clause: RFC 3264 6.1}
    strict:
      sdp/audio/direction: {not: inactive}
    when:
      LOCAL_INIT:
        fields: {sdp/audio/direction: {one-of: [recvonly, inactive], clause: RFC 3264 6.1}}
        strict: {sdp/audio/direction: {not: inactive}}

  # Without it a client may not end the call.
  may-release:
    fields:
      Feature-Caps: "*;+g.3gpp.mcptt.ambient-listening-call-release"

  ss-answer:
    status: 200
    derive: [ss/200-invite, ambient/may-release]

  ss-invite:
    derive: ss/invite
    conditions: [FORCE]
    fields:
      mcptt-info/session-type: ambient-listening
    when:
      not LOCAL_INIT:
        fields:
          Alert-Info: <file:///dev/null>
          mcptt-info/anyExt/ambient-listening-type: remote-init
          sdp/audio/direction: recvonly
      LOCAL_INIT:
        fields:
          Feature-Caps: "*;+g.3gpp.mcptt.ambient-listening-call-release"
          mcptt-info/anyExt/ambient-listening-type: local-init
          sdp/audio/direction: sendonly
