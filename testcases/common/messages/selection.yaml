# The change of another user's selected group (TS 24.379 10.1.4.2).
format: 1
messages:

  # The clause puts request-type under mcptt-Params, and the schema into anyExt: both pass, so validity only warns.
  request:
    derive: ue/message
    conditions: [RESOURCE_LISTS]
    clause: TS 24.379 10.1.4.2.1
    params: {group: $groups.b}
    fields:
      mcptt-info: {present: true}
      mcptt-info/mcptt-request-uri: $group
      mcptt-info/anyExt/request-type: {equal: group-selection-change-request, if: {mcptt-info/request-type: {absent: true}}}
      mcptt-info/request-type: {equal: group-selection-change-request, optional: true}
    advice:
      mcptt-info: {valid: true, clause: TS 24.379 F.1}

  outcome:
    derive: ss/message
    params: {group: $groups.b, outcome: success}
    fields:
      mcptt-info/mcptt-calling-group-id: $group
      mcptt-info/anyExt/response-type: group-selection-change-response
      mcptt-info/anyExt/selected-group-change-outcome: $outcome

  request-to-target:
    derive: ss/message
    params: {group: $groups.b}
    fields:
      mcptt-info/mcptt-calling-group-id: $group
      mcptt-info/anyExt/request-type: group-selection-change-request
    when:
      AFFILIATION-REQUIRED: {fields: {mcptt-info/anyExt/affiliation-required: true}}

  response:
    derive: ue/message
    conditions: [RESOURCE_LISTS]
    clause: TS 24.379 10.1.4.2.2
    params: {group: $groups.b, outcome: success}
    fields:
      mcptt-info/mcptt-request-uri: $group
      mcptt-info/anyExt/response-type: group-selection-change-response
      mcptt-info/anyExt/selected-group-change-outcome: $outcome
