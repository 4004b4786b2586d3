# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "5.3"
title: Affiliation, for oneself and for another user
origin: {kind: modelled, from: TS 36.579-2 5.3}
role: affiliating user, and authorised user
covers: [TS 23.379 10.3, TS 24.379 9.2.1]
requires: [affiliation, remote-affiliation, negotiated-affiliation]

purposes:
  1: Subscribes to the user's own affiliation status.
  2: De-affiliates the user.
  3: Affiliates the user.
  4: Subscribes to another user's status.
  5: Affiliates and de-affiliates another user in mandatory mode.
  6: Asks another user to affiliate in negotiated mode.
  7: Ends a subscription, to the user's own status and to another's.
  8: Affiliates when asked to, once the user has accepted.


steps:
  # The official case starts with the user affiliated. These steps lead there, and teach the SS the client ID.
  - {st: 0A, procedure: watch-affiliation, tp: 1, verdict: P}
  - {st: 0B, user: affiliate, group: $groups.a}
  - {st: 0C, procedure: affiliating, tp: 3, verdict: P}
  - {st: 0D, user: unwatch-affiliation}
  - {st: 0E, expect: affiliation/subscribe, dialog: affiliation, conditions: [ENDING], tp: 7, verdict: P}
  - {st: 0F, send: presence/subscribed, to: 0E, conditions: [ENDING]}

  - {st: 1, user: watch-affiliation}
  - {st: 2, expect: affiliation/subscribe, dialog: own, tp: 1, verdict: P}
  - {st: 3, send: presence/subscribed, to: 2}
  - {st: 4, send: affiliation/notify, dialog: own, with: {client: $step.0C.1/pidf/tuple/@id}}
  - {st: 5, expect: 200, to: 4, tp: 1, verdict: P}
  - {st: 6, check: affiliated, group: $groups.a, level: strict, tp: 1, verdict: P}

  - {st: 7, user: deaffiliate, group: $groups.a}
  - {st: 8, procedure: deaffiliating, with: {client: $step.0C.1/pidf/tuple/@id, subscription: own}, tp: 2, verdict: P}
  - {st: 9, check: affiliated, group: $groups.a, answer: no, level: strict, tp: 2, verdict: P}

  - {st: 10, user: affiliate, group: $groups.a}
  - {st: 11, procedure: affiliating, with: {client: $step.0C.1/pidf/tuple/@id, subscription: own}, tp: 3, verdict: P}
  - {st: 12, check: affiliated, group: $groups.a, level: strict, tp: 3, verdict: P}

  - {st: 13, user: watch-affiliation, target: $users.b}
  - {st: 14, expect: affiliation/subscribe, dialog: other, with: {target: $users.b}, tp: 4, verdict: P}
  - {st: 15, send: presence/subscribed, to: 14}
  - {st: 16, send: presence/notify-client, dialog: other, with: {target: $users.b, client: "urn:uuid:00000000-0000-4000-8000-00000000000b"}}
  - {st: 17, expect: 200, to: 16, tp: 4, verdict: P}

  - {st: 18, user: affiliate, group: $groups.a, target: $users.b, client: "urn:uuid:00000000-0000-4000-8000-00000000000b"}
  - st: 19
    procedure: affiliating
    with: {target: $users.b, client: "urn:uuid:00000000-0000-4000-8000-00000000000b", subscription: other}
    tp: 5
    verdict: P
  - {st: 20, check: affiliated, group: $groups.a, target: $users.b, level: strict, tp: 5, verdict: P}
  - {st: 21, user: deaffiliate, group: $groups.a, target: $users.b, client: "urn:uuid:00000000-0000-4000-8000-00000000000b"}
  - st: 22
    procedure: deaffiliating
    with: {target: $users.b, client: "urn:uuid:00000000-0000-4000-8000-00000000000b", subscription: other}
    tp: 5
    verdict: P
  - {st: 23, check: affiliated, group: $groups.a, target: $users.b, answer: no, level: strict, tp: 5, verdict: P}

  - {st: 24, user: request-affiliation, target: $users.b, group: $groups.a}
  - {st: 25, expect: affiliation/command, tp: 6, verdict: P}
  - {st: 26, send: 200, to: 25}
  - {st: 27, send: status-of-b, dialog: other, with: {status: affiliating}}
  - {st: 28, expect: 200, to: 27, tp: 6, verdict: P}
  - {st: 29, send: status-of-b, dialog: other}
  - {st: 30, expect: 200, to: 29, tp: 6, verdict: P}
  - {st: 31, check: affiliated, group: $groups.a, target: $users.b, level: strict, tp: 6, verdict: P}

  - {st: 32, user: unwatch-affiliation, target: $users.b}
  - {st: 33, expect: affiliation/subscribe, dialog: other, conditions: [ENDING], with: {target: $users.b}, tp: 7, verdict: P}
  - {st: 34, send: presence/subscribed, to: 33, conditions: [ENDING]}

  - {st: 35, user: deaffiliate, group: $groups.a}
  - {st: 36, procedure: deaffiliating, with: {client: $step.0C.1/pidf/tuple/@id, subscription: own}, tp: 2, verdict: P}
  - {st: 37, check: affiliated, group: $groups.a, answer: no, level: strict, tp: 2, verdict: P}

  - {st: 38, procedure: ct-message, with: {message: affiliation/command-to-target}, tp: 8, verdict: P}
  - {st: 39, check: affiliation-request, group: $groups.a, clause: TS 24.379 9.2.1.5, tp: 8, verdict: P}
  - {st: 40, user: accept-affiliation-request, clause: TS 24.379 9.2.1.5, tp: 8}
  - {st: 41, procedure: affiliating, with: {client: $step.0C.1/pidf/tuple/@id, subscription: own}, tp: 8, verdict: P}
  - {st: 42, check: affiliated, group: $groups.a, level: strict, tp: 8, verdict: P}

messages:
  status-of-b:
    derive: affiliation/notify
    with: {target: $users.b, client: "urn:uuid:00000000-0000-4000-8000-00000000000b"}
