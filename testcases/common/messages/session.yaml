# A pre-established session, and the REFERs that start and leave a call over it.
format: 1
messages:

  # From the UE

  invite:
    derive: ue/any-invite
    conditions: [NO_IMPLICIT_REQUEST]
    clause: TS 24.379 8.2.1
    fields:
      Contact:
        - {count: 1, clause: RFC 3261 8.1.1.8}
        - {params: {+g.3gpp.mcptt: true}}
      mcptt-info: {absent: true}
      sdp/application: {count: 1}
      sdp/audio/a=candidate: {present: true}
    strict:
      Contact: {params: {audio: true}}
      Content-Type: application/sdp
      Accept: {includes: application/sdp}
      Answer-Mode: {absent: true}
      Priv-Answer-Mode: {absent: true}
      sdp/application/a=candidate: {present: true}

  change:
    derive: [ue/request, sdp/ue-offer]
    clause: TS 24.379 8.3
    fields:
      Contact: {count: 1, clause: RFC 3261 8.1.1.8 and RFC 3311 5.1}
      sdp/application: {count: 1}
    strict:
      Contact: {params: {+g.3gpp.mcptt: true, audio: true}}
      Content-Type: application/sdp

  update: {method: UPDATE, derive: session/change}
  re-invite: {method: INVITE, derive: session/change}

  # To the SS's UPDATE or re-INVITE.
  answer:
    status: 200
    derive: [ue/answer, sdp/ue-answer]
    clause: TS 24.379 8.3
    strict:
      Contact: {params: {+g.3gpp.mcptt: true, audio: true}}
      Content-Type: application/sdp

  # TS 36.579-1 table 5.5.2.12-1. It is outside the session's dialog, which Target-Dialog names with or without tags.
  refer:
    method: REFER
    derive: ue/request
    fields:
      Request-URI: $dialog.ss-contact
      Target-Dialog: $dialog.call-id
      Refer-Sub: false
      Supported: {includes: norefersub}
      Contact: {count: 1, clause: RFC 3515 2}
      To: {present: true}
    strict:
      To: {one-of: [$ss.psi, $dialog.ss-contact]}

  # The entry's URI holds the INVITE that the server is to make.
  call:
    derive: [session/refer, ue/contact]
    params: {target: $users.b}
    fields:
      P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
      Require: {includes: multiple-refer}
      Refer-To/part: resource-lists
      resource-lists: {valid: true}
      resource-lists/entry/@uri/target: $target
      resource-lists/entry/@uri/mcptt-info: {present: true}
    when:
      IMPLICIT_GRANT_REQUESTED:
        fields:
          resource-lists/entry/@uri/sdp/application/a=fmtp;mc_implicit_request: {present: true, clause: TS 24.379 6.4}

  group-call:
    derive: session/call
    clause: TS 24.379 10.1.1.2.2.1
    params: {group: $groups.a}
    with: {target: $group}
    fields:
      resource-lists/entry/@uri/Accept-Contact:
        - {params: {+g.3gpp.mcptt: true, require: true, explicit: true}}
        - {params: {+g.3gpp.icsi-ref: "urn:urn-7:3gpp-service.ims.icsi.mcptt", require: true, explicit: true}}
      resource-lists/entry/@uri/mcptt-info/session-type: prearranged
      resource-lists/entry/@uri/mcptt-info/mcptt-client-id: {pattern: ".+", means: the client's ID}
      resource-lists/entry/@uri/mcptt-info/emergency-ind: {equal: false, optional: true}
      resource-lists/entry/@uri/mcptt-info/imminentperil-ind: {equal: false, optional: true}
      resource-lists/entry/@uri/mcptt-info/broadcast-ind: {equal: false, optional: true}
    strict:
      resource-lists/entry/@uri/Content-Type: multipart/mixed
      resource-lists/entry/@uri/Answer-Mode: {absent: true}
      resource-lists/entry/@uri/Priv-Answer-Mode: {absent: true}
    when:
      not IMPLICIT_GRANT_REQUESTED: {strict: {resource-lists/entry/@uri/sdp: {absent: true}}}
      BROADCAST:
        clause: TS 24.379 6.2.8.2
        fields: {resource-lists/entry/@uri/mcptt-info/broadcast-ind: true}
        strict: {Resource-Priority: {absent: true}}
      CHAT:
        clause: TS 24.379 10.1.2.2.2.1
        fields: {resource-lists/entry/@uri/mcptt-info/session-type: chat}
      EMERGENCY:
        clause: TS 24.379 6.2.8.1
        fields:
          Resource-Priority: {includes: $ss.emergency-priority}
          resource-lists/entry/@uri/mcptt-info/emergency-ind: true
      IMMINENT-PERIL:
        clause: TS 24.379 6.2.8.1
        fields:
          Resource-Priority: {includes: $ss.peril-priority}
          resource-lists/entry/@uri/mcptt-info/imminentperil-ind: true

  # It names the call by the identity that Connect gave.
  leave:
    derive: session/refer
    clause: TS 24.379 6.2.4.2 and 6.2.5.2
    params: {session: "sip:call-in-session@${ss.domain}"}
    fields:
      Refer-To/target: $session
      Refer-To/method: BYE
    strict:
      Require: {includes: multiple-refer}
      Content-Type: {absent: true}

  # From the SS

  ice:
    fields:
      sdp/a=ice-lite: ""
      sdp/audio/a=candidate: 1 1 UDP 2130706431 ${media.host} ${media.audio-port} typ host
      sdp/application/a=candidate: 1 1 UDP 2130706431 ${media.host} ${media.floor-port} typ host

  ss-answer:
    status: 200
    derive: [ss/200-invite, session/ice]

  ss-change:
    derive: [ss/session, sdp/ss, session/ice]
    params: {priority: 3}
    fields:
      sdp/application/a=fmtp: MCPTT mc_queueing;mc_priority=${priority}

  ss-update: {method: UPDATE, derive: session/ss-change}

  ss-re-invite:
    method: INVITE
    derive: session/ss-change
    fields:
      Supported: timer
      Session-Expires: 1800;refresher=uas

  group-connect:
    derive: floor/connect
    params: {group: $groups.a}
    fields:
      floor/group: $group
    when:
      CHAT: {fields: {floor/session-type: 4}}

  # For a call to the UE.
  group-invitation:
    derive: session/group-connect
    params: {peer: $users.b}
    with: {answer-state: 0}
    fields:
      floor/inviting-user: $peer
