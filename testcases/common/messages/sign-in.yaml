# The UE's SIP requests when it signs in. A step that expects one has "serve: true", and the network answers.
format: 1
messages:

  # What every REGISTER has, even one that de-registers or only asks for the bindings (RFC 3261 10.2.3).
  any-register:
    method: REGISTER
    derive: ue/request
    clause: RFC 3261 10.2
    fields:
      Request-URI: {pattern: "(?i)sips?:[^@]+", means: a domain with no user part}
    strict:
      From: $ue.public-id
      To: $ue.public-id
      mcptt-info: {any: true}

  register:
    derive: sign-in/any-register
    clause: TS 24.379 7.2.1
    fields:
      Contact: {params: {+g.3gpp.mcptt: true, +g.3gpp.icsi-ref: "urn:urn-7:3gpp-service.ims.icsi.mcptt"}}
      Contact;expires: {range: {min: 1, max: 4294967295}, optional: true, clause: RFC 3261 10.2.1.1}
      Expires: {range: {min: 1, max: 4294967295}, optional: true, if: {Contact;expires: {absent: true}}, clause: RFC 3261 10.2.1.1}
      mcptt-info: {valid: true, optional: true, clause: TS 24.379 F.1}
      mcptt-info/mcptt-client-id: {present: true, if: {mcptt-info/mcptt-access-token: {present: true}}}
    strict:
      Contact: {params: {audio: true}}

  # The registrar judges the digest; the network step "registered" has its verdict.
  register-with-credentials:
    derive: sign-in/register
    key: [Authorization]
    fields:
      Authorization: {pattern: '(?is).*\bresponse\s*=\s*"[^"]+".*', means: credentials with a response, clause: RFC 3261 22.2}

  # The service settings, with the access token unless a REGISTER has carried it (7.2.3).
  publish:
    method: PUBLISH
    derive: ue/request
    key: [Event]
    clause: TS 24.379 7.2.1A and 7.2.2
    fields:
      Event: poc-settings
      Request-URI: $ss.psi
      P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
      Expires: 4294967295
      mcptt-info: {valid: true, clause: TS 24.379 F.1}
      mcptt-info/mcptt-access-token: {present: true, if: {mcptt-info/mcptt-request-uri: {absent: true}}}
      mcptt-info/mcptt-client-id: {pattern: ".+", means: the client ID}
      poc-settings: {present: true}
    strict:
      Content-Type: multipart/mixed
      mcptt-info/mcptt-client-id: {pattern: "(?i)urn:uuid:.+", means: "urn:uuid: and a UUID"}
      mcptt-info/mcptt-request-uri: {equal: $ue.mcptt-id, optional: true}
      poc-settings/entity/am-settings/answer-mode: {present: true}
      poc-settings: {xpath: "//*[local-name() = 'selected-user-profile-index']/*[local-name() = 'user-profile-index']"}

  subscribe-documents:
    method: SUBSCRIBE
    derive: ue/request
    key: [Event]
    clause: RFC 5875 4.2
    fields:
      Event: xcap-diff
      Contact: {count: 1, clause: RFC 3261 8.1.1.8}
      resource-lists: {valid: true, clause: RFC 5875 4.4 and RFC 4826 3.2}
      mcptt-info: {valid: true, optional: true, clause: TS 24.379 F.1}
    strict:
      To: {any: true}
      P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
      Contact: {params: {+g.3gpp.icsi-ref: "urn:urn-7:3gpp-service.ims.icsi.mcptt"}}
      Content-Type: multipart/mixed
      mcptt-info/mcptt-access-token: {present: true}

  subscribe-configuration:
    derive: sign-in/subscribe-documents
    key: [Event, resource-lists/entry/@uri]
    clause: TS 24.484 and RFC 5875 4.4
    fields:
      resource-lists/entry/@uri: {pattern: '.*3gpp\.mc\w+\.[\w-]+/.*', means: a configuration document, optional: true}
    strict:
      Request-URI: "sip:cms.${ss.domain}"
      resource-lists:
        - {xpath: "//m:entry[contains(@uri, 'mcptt.ue-config/')]"}
        - {xpath: "//m:entry[contains(@uri, 'mcptt.user-profile/')]"}
        - {xpath: "//m:entry[contains(@uri, 'mcptt.service-config/')]"}

  subscribe-groups:
    derive: sign-in/subscribe-documents
    key: [Event, resource-lists/entry/@uri]
    clause: TS 24.481 6.3.13
    fields:
      resource-lists/entry/@uri: {pattern: ".*(openmobilealliance.groups|MCPTT-GKTP)/.*", means: a group's document or keys, optional: true}
    strict:
      Request-URI: "sip:subscription-proxy.gms.${ss.domain}"
