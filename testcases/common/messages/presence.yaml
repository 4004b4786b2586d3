# What affiliation and functional aliases share: both are published and watched as presence.
# "target" is the user concerned, and "client" that user's client ID, where a case knows it.
format: 1
messages:

  request:
    derive: [ue/request, ue/mcptt-info]
    params: {target: $ue.mcptt-id}
    key: [Event]
    fields:
      Event: presence
      Expires: 4294967295
    when:
      not IN-DIALOG:
        fields:
          Request-URI: $ss.psi
          P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
          mcptt-info/mcptt-request-uri: $target
      IN-DIALOG:
        fields:
          mcptt-info: {valid: true, optional: true, clause: TS 24.379 F.1}
        strict:
          mcptt-info/mcptt-request-uri: {equal: $target, optional: true}
      ENDING: {fields: {Expires: 0}}

  # TS 36.579-1 table 5.5.2.14-1. It wraps the lone mcptt-info in a multipart, and clients in the field do not: both pass.
  subscribe:
    method: SUBSCRIBE
    derive: presence/request
    fields:
      Accept: {includes: application/pidf+xml}
      Contact: {count: 1, clause: RFC 3261 8.1.1.8}

  # TS 36.579-1 table 5.5.2.11-1.
  publish:
    method: PUBLISH
    derive: presence/request
    params: {target: $ue.mcptt-id, client: $any.value}
    fields:
      pidf: {present: true}
      pidf/@entity: $target
      pidf/tuple: {count: 1}
      pidf/tuple/@id: $client
    strict:
      Accept: {includes: application/pidf+xml}
    when:
      # The specification lets a withdrawal go without a pidf; the official suite does not.
      ENDING:
        fields:
          pidf/@entity: {equal: $target, if: {pidf: {present: true}}}
          pidf/tuple: {count: 1, optional: true}
          pidf/tuple/@id: {equal: $client, if: {pidf/tuple: {present: true}}}
        strict:
          pidf: {present: true}

  subscribed:
    status: 200
    fields:
      Contact: <${dialog.ss-contact}>
      Expires: $ss.expires
    when:
      ENDING: {fields: {Expires: 0}}

  published:
    status: 200
    fields:
      SIP-ETag: $request/Via[1];branch
      Expires: $ss.expires
    when:
      ENDING: {fields: {Expires: 0}}

  # TS 36.579-1 table 5.5.2.8-1, with nothing to tell.
  notify:
    method: NOTIFY
    params: {target: $ue.mcptt-id}
    fields:
      Contact: <${dialog.ss-contact}>
      Event: presence
      Subscription-State: active;expires=3600
      pidf/@entity: $target
    when:
      LAST: {fields: {Subscription-State: terminated;reason=timeout}}

  # The same for a client that has no group or alias.
  notify-client:
    derive: presence/notify
    params: {client: $any.value}
    fields:
      pidf/tuple/@id: $client
      pidf/tuple/status: {present: true}
