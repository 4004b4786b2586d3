# The conference event of a group call.
format: 1
messages:

  # A case adds the session identity as the Request-URI.
  subscribe:
    method: SUBSCRIBE
    derive: [ue/request, ue/mcptt-info, ue/service]
    key: [Event]
    clause: TS 24.379 10.1.3.2
    params: {group: $groups.a}
    fields:
      Request-URI: {present: true}
      To: {present: true, clause: RFC 3261 8.1.1}
      Event: conference
      Expires: 4294967295
      Accept: {includes: application/conference-info+xml}
      Contact: {count: 1, clause: RFC 3261 8.1.1.8}
      mcptt-info/mcptt-request-uri: $group
    strict:
      Content-Type: {any: true}
