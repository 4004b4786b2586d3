# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "5.1"
title: Sign-in from power-on
origin: {kind: modelled, from: TS 36.579-2 5.1}
role: any user
covers: [TS 24.379 7.2.1, TS 24.379 7.2.2, TS 33.180 annex B]
requires: [sign-in, authentication]
starts: signed-out

purposes:
  1: Gets an access token by OpenID Connect with PKCE.
  2: Registers as an MCPTT client, and answers the challenge.
  3: Is authorised for the service, and publishes its settings.
  4: Fetches its configuration with the token.
  5: Fetches the document of group A with the token.

not-checked:
  - IPsec and the headers of its security agreement.
  - The order among registration, login, settings and documents.
  - That the access token and the client-server key come only once; a second authorisation passes.
  - The initial configuration and the group key, which a client need not fetch.

steps:
  - {st: 1, user: sign-in}
  - any-order:
      # A client that does not get this far may lack the CA or the URL, so the case is then INCONC.
      - - {st: 1A, network: login-begun}
      - - {st: 2, expect: http/authentication, due-after: 1A, tp: 1, verdict: P}
        - {st: 3, expect: http/login, within: $timers.sign-in, tp: 1, verdict: P}
        # Likewise if its password is not the profile's.
        - {st: 3A, network: logged-in}
        - {st: 4, expect: token, within: $timers.sign-in, tp: 1, verdict: P}
      - - if: pics.security
          steps:
            - {st: 5, expect: http/kms-init, within: $timers.sign-in, due-after: 4}
            - {st: 6, expect: http/kms-keyprov}
      - - {st: 7, expect: sign-in/register, serve: true, within: $timers.sign-in, due-after: 4, tp: 2, verdict: P}
        - {st: 8, expect: sign-in/register-with-credentials, serve: true, tp: 2, verdict: P}
        - any-order:
            - - {st: 9, network: registered, clause: RFC 3261 22.2, tp: 2, verdict: P}
            - - {st: 10, expect: sign-in/publish, serve: true, within: $timers.sign-in, due-after: 4, tp: 3, verdict: P}
        - {st: 11, network: authorised, clause: TS 24.379 7.2.1 and 7.2.2, tp: 3, verdict: P}
      - - {st: 12, expect: sign-in/subscribe-configuration, serve: true, due-after: 11, level: strict, tp: 4, verdict: P}
      - - {st: 13, expect: http/ue-config, due-after: 12, level: strict, tp: 4, verdict: P}
      - - {st: 14, expect: http/user-profile, due-after: 12, tp: 4, verdict: P}
      - - {st: 15, expect: http/service-config, due-after: 12, level: strict, tp: 4, verdict: P}
      - - {st: 16, expect: sign-in/subscribe-groups, serve: true, due-after: 14, level: strict, tp: 5, verdict: P}
      - - {st: 17, expect: http/group, due-after: 16, tp: 5, verdict: P}
  - {st: 18, network: attach, clause: RFC 6750 2.1, tp: 4, verdict: P}

messages:
  token:
    derive: http/token
    fields:
      http/param/client_id: {equal: $step.2/http/param/client_id, if: {http/Authorization: {absent: true}}}
      http/param/redirect_uri: $step.2/http/param/redirect_uri
      http/param/code_verifier/s256: {equal: $step.2/http/param/code_challenge, clause: RFC 7636 4.5 and 4.6}
