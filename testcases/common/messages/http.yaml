# The UE's HTTP requests. The network answers each by itself, and one that no step awaits consumes none.
format: 1
messages:

  request:
    method: HTTP
    key: [http/resource]
    fields:
      http/Host: {present: true, clause: RFC 9112 3.2}

  authentication:
    derive: http/request
    clause: TS 33.180 annex B
    fields:
      http/resource: authentication
      http/method: {one-of: [GET, POST]}
      http/param/response_type: {equal: code, clause: RFC 6749 4.1.1}
      http/param/client_id: {pattern: ".+", means: an identifier, clause: RFC 6749 4.1.1}
      http/param/redirect_uri: {pattern: "[A-Za-z][A-Za-z0-9+.-]*:[^#]+", means: an absolute URI with no fragment, clause: RFC 6749 3.1.2}
      http/param/code_challenge: {pattern: '[\w-]{43}', means: a SHA-256 in base64url, clause: RFC 7636 4.2 and 4.3}
      http/param/code_challenge_method: {equal: S256, clause: RFC 7636 4.2 and 4.3}
      http/param/scope: {pattern: "(.* )?openid( .*)?", means: a list with openid}
    strict:
      http/param/state: {pattern: ".+", means: a value}
      http/param/acr_values: {pattern: "(.* )?3gpp:acr:password( .*)?", means: "a list with 3gpp:acr:password"}
      http/scope:
        includes:
          - 3gpp:mc:ptt_service
          - 3gpp:mc:ptt_key_management_service
          - 3gpp:mc:ptt_config_management_service
          - 3gpp:mc:ptt_group_management_service

  # The trace never holds the password, so the identity server alone judges it.
  login:
    derive: http/request
    clause: TS 33.180 annex B
    fields:
      http/resource: login
      http/method: POST
      http/param/password: {present: true}
    strict:
      http/param/user: {present: true}

  # A step adds the rows that tie it to its authentication request.
  token:
    derive: http/request
    clause: RFC 6749 4.1.3
    fields:
      http/resource: token
      http/method: POST
      http/Content-Type: application/x-www-form-urlencoded
      http/param/grant_type: authorization_code
      http/param/code: {pattern: ".+", means: the code}
      http/param/code_verifier: {pattern: '[\w.~-]{43,128}', means: 43 to 128 unreserved characters, clause: RFC 7636 4.1}
    strict:
      http/Authorization: {absent: true}

  with-token:
    derive: http/request
    fields:
      http/Authorization: {equal: Bearer, clause: RFC 6750 2.1}

  kms-init:
    derive: http/with-token
    clause: TS 33.180 annex D
    fields: {http/resource: kms-init, http/method: POST}

  kms-keyprov:
    derive: http/with-token
    clause: TS 33.180 annex D
    fields: {http/resource: kms-keyprov, http/method: POST}

  ue-config:
    derive: http/with-token
    clause: TS 24.484 and RFC 4825 7.3
    fields: {http/resource: ue-config, http/method: GET}

  user-profile:
    derive: http/with-token
    clause: TS 24.484 and RFC 4825 7.3
    fields: {http/resource: user-profile, http/method: GET}

  service-config:
    derive: http/with-token
    clause: TS 24.484 and RFC 4825 7.3
    fields: {http/resource: service-config, http/method: GET}

  # A POST asks for the document without its members.
  group:
    derive: http/with-token
    clause: TS 24.481 6.3.3
    params: {group: $groups.a}
    key: [http/resource, http/resource/group]
    fields: {http/resource: group, http/resource/group: $group, http/method: {one-of: [GET, POST]}}
