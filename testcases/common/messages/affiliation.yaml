# Affiliation to groups (TS 24.379 9.2.1).
format: 1
messages:

  subscribe:
    derive: presence/subscribe
    clause: TS 24.379 9.2.1.3
    key: [mcptt-info/anyExt/request-type]
    fields:
      mcptt-info/anyExt/request-type: {absent: true}

  # With ENDING the client leaves its last group.
  publish:
    derive: presence/publish
    clause: TS 24.379 9.2.1.2
    params: {group: $groups.a}
    key: [pidf/p-id-fa]
    fields:
      pidf/p-id-fa: {absent: true}
    when:
      not ENDING:
        fields:
          pidf/tuple/status/affiliation/@group: {includes: $group}
          pidf/tuple/status/affiliation/@status: {absent: true}
          pidf/tuple/status/affiliation/@expires: {absent: true}
          pidf/p-id: {pattern: ".+", means: an identifier}
      ENDING:
        fields:
          pidf/tuple/status/affiliation: {absent: true}

  notify:
    derive: presence/notify-client
    params: {group: $groups.a, status: affiliated}
    fields:
      pidf/tuple/status/affiliation/@group: $group
      pidf/tuple/status/affiliation/@status: $status

  # Negotiated mode, from the client that asks. With LEAVING it asks the other user to leave the group.
  command:
    derive: ue/message
    clause: TS 24.379 9.2.1.4
    params: {target: $users.b, group: $groups.a}
    key: [affiliation-command]
    fields:
      mcptt-info/mcptt-request-uri: $target
      affiliation-command: {present: true}
    strict:
      Accept-Contact: {params: {+g.3gpp.icsi-ref: "urn:urn-7:3gpp-service.ims.icsi.mcptt", require: true, explicit: true}}
    when:
      not LEAVING:
        fields:
          affiliation-command/affiliate/group: $group
          affiliation-command/de-affiliate: {absent: true}
      LEAVING:
        fields:
          affiliation-command/de-affiliate/group: $group
          affiliation-command/affiliate: {absent: true}

  command-to-target:
    derive: ss/message
    params: {group: $groups.a}
    fields:
      mcptt-info/mcptt-calling-user-id: {absent: true}
    when:
      not LEAVING: {fields: {affiliation-command/affiliate/group: $group}}
      LEAVING: {fields: {affiliation-command/de-affiliate/group: $group}}
