# Variants of the INVITE and the re-INVITE of a private call.
format: 1
messages:

  emergency:
    derive: [ue/invite, ue/emergency]

  to-alias:
    derive: ue/invite
    fields:
      mcptt-info/anyExt/call-to-functional-alias-ind: true

  # The answer to a call to an alias. Its Contact is a session identity; the user to call is in the body.
  alias-resolved:
    status: 300
    derive: ss/session
    params: {holder: $users.c}
    fields:
      Content-Type: multipart/mixed
      mcptt-info/mcptt-request-uri: $holder

  to-alias-holder:
    derive: ue/invite
    params: {alias: $aliases.c}
    fields:
      mcptt-info/anyExt/call-to-functional-alias-ind: {equal: false, optional: true}
      mcptt-info/anyExt/called-functional-alias-URI: $alias

  priority-change:
    derive: [ue/re-invite, ue/service-again]
    params: {peer: $users.b}
    strict:
      mcptt-info/session-type: private
      resource-lists/entry/@uri: $peer

  upgrade:
    derive: [call/priority-change, ue/emergency]
    clause: TS 24.379 11.1.1.2.1.5

  downgrade:
    derive: call/priority-change
    clause: TS 24.379 11.1.1.2.1.4
    fields:
      mcptt-info/emergency-ind: false
    strict:
      sdp/application/a=fmtp;mc_implicit_request: {absent: true, if: {sdp/application: {present: true}}}

  upgrade-refusal:
    status: 403
    fields:
      Content-Type: multipart/mixed
      mcptt-info/emergency-ind: false
      mcptt-info/alert-ind: false

  hold:
    derive: ue/re-invite
    clause: TS 24.379 11.1.8.2.3
    fields:
      sdp/audio/direction: {one-of: [sendonly, inactive], clause: RFC 3264 8.4}

  # A hold or a resumption that the client makes of its own accord.
  own-change:
    derive: ue/re-invite
    conditions: [ANY_MEDIACONTROL]
    fields:
      sdp/audio/direction: {any: true}

  # For captures, where only the INVITE itself says what kind of group call was meant.
  group:
    derive: group/call
    conditions: [ANY_MEDIACONTROL]
    clause: TS 24.379 10.1.1.2.1.1 and 10.1.2.2.1.1
    fields:
      # A re-join goes to the identity of the call that was left, which is not known here.
      Request-URI: {equal: $ss.psi, if: {mcptt-info/session-type: chat}}
      To: {present: true, clause: RFC 3261 8.1.1}
      Answer-Mode: {any: true}
      Resource-Priority:
        - {present: true, if: {mcptt-info/emergency-ind: true}, clause: TS 24.379 6.2.8.1}
        - {present: true, if: {mcptt-info/imminentperil-ind: true}, clause: TS 24.379 6.2.8.1}
      mcptt-info/session-type: {one-of: [prearranged, chat]}
      mcptt-info/mcptt-request-uri: {pattern: ".+", means: the group's ID}
      mcptt-info/emergency-ind: {any: true}
      mcptt-info/alert-ind: {one-of: [true, false], if: {mcptt-info/emergency-ind: true}, clause: TS 24.379 6.2.8.1}
      mcptt-info/imminentperil-ind: {equal: false, optional: true, if: {mcptt-info/emergency-ind: true}, clause: TS 24.379 6.2.8.1}
      mcptt-info/broadcast-ind: {any: true}
      mcptt-info/associated-group-id: {any: true}
      location-info: {present: true, if: {mcptt-info/alert-ind: true}, clause: TS 24.379 6.2.8.1}
