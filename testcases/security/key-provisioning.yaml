# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: security/key-provisioning
title: The client fetches its keys, and uploads a client-server key
origin: {kind: derived, from: TS 33.180 5.3 and 5.4}
role: any user
covers: [TS 33.180 5.3, TS 33.180 5.4]
requires: [security, confidentiality]
starts: signed-out

purposes:
  1: Asks the key server for its certificate, with the access token.
  2: Asks the key server for the user's keys.
  3: Is authorised for the service, under a client-server key that it has sent in a sound MIKEY message.

not-checked:
  - The bodies of the requests to the key server, unless they are signed.

steps:
  - {st: 1, user: sign-in}
  - any-order:
      - - {st: 2, network: login-begun}
        - {st: 3, network: logged-in}
      - - {st: 4, expect: http/kms-init, within: $timers.sign-in, due-after: 3, tp: 1, verdict: P}
        - {st: 5, expect: http/kms-keyprov, tp: 2, verdict: P}
        - {st: 6, expect: sign-in/publish, serve: true, within: $timers.sign-in, tp: 3, verdict: P}
  - {st: 7, network: attach, tp: 3, verdict: P}
