# Remotely initiated calls. They are private calls (TS 24.379 11.1.7) unless TO_GROUP holds (10.1.5).
# A client names the group in mcptt-request-uri, and the server in mcptt-calling-group-id.
format: 1
messages:

  # From the UE

  about-call:
    derive: ue/message
    conditions: [RESOURCE_LISTS]
    params: {called: $users.c}
    when:
      not TO_GROUP: {fields: {mcptt-info/mcptt-called-party-id: $called}}
      TO_GROUP: {fields: {mcptt-info/mcptt-request-uri: $groups.a}}

  private-request:
    derive: remote-call/about-call
    clause: TS 24.379 11.1.7.2.1
    params: {notify: true}
    fields:
      mcptt-info/anyExt/request-type: remotely-initiated-private-call-request
      mcptt-info/anyExt/notify-remote-user: $notify

  group-request:
    derive: remote-call/about-call
    conditions: [TO_GROUP]
    clause: TS 24.379 10.1.5.2.1
    params: {notify: true}
    fields:
      mcptt-info/anyExt/request-type: remotely-initiated-group-call-request
      mcptt-info/anyExt/notify-remote-user: $notify

  private-result:
    derive: remote-call/about-call
    clause: TS 24.379 11.1.7.2.2
    params: {outcome: success}
    fields:
      mcptt-info/anyExt/response-type: remotely-initiated-private-call-response
      mcptt-info/anyExt/remotely-initiated-call-outcome: $outcome

  group-result:
    derive: remote-call/about-call
    conditions: [TO_GROUP]
    clause: TS 24.379 10.1.5.2.2
    params: {outcome: success}
    fields:
      mcptt-info/anyExt/response-type: remotely-initiated-group-call-response
      mcptt-info/anyExt/remotely-initiated-call-outcome: $outcome

  # Only one implementation is known to mark a private call so.
  private-call:
    derive: ue/invite
    conditions: [ANY_MEDIACONTROL]
    advice:
      mcptt-info/anyExt/remotely-initiated-call-request-ind: true

  # No user has chosen a commencement mode.
  group-call:
    derive: group/invite
    fields:
      mcptt-info/anyExt/remotely-initiated-call-request-ind: {equal: true, clause: TS 24.379 10.1.1.2.1.1}
    strict:
      Answer-Mode: {any: true}

  # From the SS

  ss-request:
    derive: ss/message
    params: {called: $users.c, notify: true}
    fields:
      mcptt-info/anyExt/notify-remote-user: $notify
    when:
      not TO_GROUP:
        fields:
          mcptt-info/mcptt-called-party-id: $called
          mcptt-info/anyExt/request-type: remotely-initiated-private-call-request
      TO_GROUP:
        fields:
          mcptt-info/mcptt-calling-group-id: $groups.a
          mcptt-info/anyExt/request-type: remotely-initiated-group-call-request

  group-refusal:
    derive: ss/refusal
    with: {warning: 109 user not authorised to make prearranged group calls}

  ss-result:
    derive: ss/message
    params: {outcome: success}
    fields:
      mcptt-info/anyExt/remotely-initiated-call-outcome: $outcome
    when:
      not TO_GROUP:
        fields:
          mcptt-info/mcptt-called-party-id: $users.c
          mcptt-info/anyExt/response-type: remotely-initiated-private-call-response
      TO_GROUP:
        fields:
          mcptt-info/mcptt-calling-group-id: $groups.a
          mcptt-info/anyExt/response-type: remotely-initiated-group-call-response
