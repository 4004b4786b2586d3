# The INVITE and the re-INVITE of a group call. It is pre-arranged unless CHAT holds.
# EMERGENCY, IMMINENT-PERIL, BROADCAST, TEMPORARY-GROUP and UNDER_ALIAS add the marks of those kinds of call.
format: 1
messages:

  # From the UE

  kind:
    params: {group: $groups.a}
    fields:
      mcptt-info/session-type: prearranged
      mcptt-info/mcptt-request-uri: $group
    when:
      CHAT: {fields: {mcptt-info/session-type: chat}}

  # What a new call and an upgrade both add.
  priority:
    when:
      EMERGENCY:
        clause: TS 24.379 6.2.8.1
        fields:
          Resource-Priority: {includes: $ss.emergency-priority}
          mcptt-info/emergency-ind: true
          mcptt-info/alert-ind: {one-of: [true, false]}
          mcptt-info/imminentperil-ind: {equal: false, optional: true}
          location-info: {present: true, if: {mcptt-info/alert-ind: true}}
        strict:
          location-info: {absent: true, if: {mcptt-info/alert-ind: false}}
      IMMINENT-PERIL:
        clause: TS 24.379 6.2.8.1
        fields:
          Resource-Priority: {includes: $ss.peril-priority}
          mcptt-info/imminentperil-ind: true
          mcptt-info/emergency-ind: {equal: false, optional: true}
          mcptt-info/alert-ind: {equal: false, optional: true}

  # TS 36.579-1 table 5.5.2.5.1-1. The server drops Answer-Mode, so only the official suite asks for it.
  call:
    derive: [ue/any-invite, group/kind]
    params: {constituent: $groups.a, alias: $aliases.a}
    fields:
      sdp/application: {count: 1}
      mcptt-info/mcptt-client-id:
        - {pattern: ".+", means: the client's ID}
        - {pattern: "(?i)(urn:uuid:.+)?", means: "urn:uuid: and a UUID", optional: true, level: strict, clause: TS 36.579-5 (the official suite)}
      mcptt-info/emergency-ind: {equal: false, optional: true}
      mcptt-info/imminentperil-ind: {equal: false, optional: true}
      mcptt-info/broadcast-ind: {equal: false, optional: true}
    strict:
      Answer-Mode: Auto
      Priv-Answer-Mode: {absent: true}
    when:
      MANUAL: {strict: {Answer-Mode: Manual}}
      BROADCAST:
        clause: TS 24.379 6.2.8.2
        fields: {mcptt-info/broadcast-ind: true}
        strict: {Resource-Priority: {absent: true}}
      TEMPORARY-GROUP: {fields: {mcptt-info/associated-group-id: $constituent}}
      UNDER_ALIAS: {fields: {mcptt-info/anyExt/functional-alias-URI: $alias}}

  invite:
    derive: [group/call, group/priority]
    clause: TS 24.379 10.1.1.2.1.1 and 10.1.2.2.1.1

  # Needs EMERGENCY or IMMINENT-PERIL.
  upgrade:
    derive: [ue/re-invite, ue/service-again, group/priority]
    clause: TS 24.379 10.1.1.2.1.3
    params: {group: $groups.a}
    strict:
      mcptt-info/session-type: prearranged
      mcptt-info/mcptt-request-uri: $group
      mcptt-info/mcptt-client-id: {pattern: "(?i)urn:uuid:.+", means: "urn:uuid: and a UUID"}
    when:
      CHAT: {strict: {mcptt-info/session-type: chat}}

  downgrade:
    derive: [ue/re-invite, ue/service-again, group/kind]
    strict:
      sdp/application/a=fmtp;mc_implicit_request: {absent: true}

  emergency-cancel:
    derive: group/downgrade
    clause: TS 24.379 10.1.1.2.1.4
    fields:
      mcptt-info/emergency-ind: false

  imminent-peril-cancel:
    derive: group/downgrade
    clause: TS 24.379 10.1.1.2.1.5
    fields:
      mcptt-info/imminentperil-ind: false

  # TS 36.579-1 table 5.5.2.16.3.1-1.
  progress:
    status: 183
    derive: ue/180-invite
    clause: TS 24.379 6.2.3.2.2
    strict:
      P-Answer-State: {equal: Unconfirmed, optional: true}

  answer:
    status: 200
    derive: ue/200-invite
    strict:
      P-Answer-State: {equal: Confirmed, optional: true}

  # From the SS

  ss-invite:
    derive: ss/invite
    params: {group: $groups.a}
    fields:
      mcptt-info/session-type: prearranged
      mcptt-info/mcptt-calling-group-id: $group
    when:
      CHAT: {fields: {mcptt-info/session-type: chat}}
      BROADCAST: {fields: {mcptt-info/broadcast-ind: true}}
      IMMINENT-PERIL: {fields: {mcptt-info/imminentperil-ind: true}}
      IMMINENT-PERIL-CANCEL: {fields: {mcptt-info/imminentperil-ind: false}}

  full: {status: 486, derive: ss/refusal}

  # What a 200 with the warning 149 announces: the emergency is granted, but not the alert.
  alert-refusal:
    method: INFO
    fields:
      Info-Package: g.3gpp.mcptt-info
      Content-Disposition: Info-Package
      mcptt-info/emergency-ind: true
      mcptt-info/alert-ind: false

  # The group stays in emergency.
  cancel-refusal:
    status: 403
    fields:
      Content-Type: multipart/mixed
      mcptt-info/emergency-ind: true
