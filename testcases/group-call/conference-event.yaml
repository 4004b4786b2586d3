# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: group-call/conference-event
title: The user watches who is in a group call
origin: {kind: derived, from: TS 24.379 10.1.3.2 and RFC 4575}
role: group member
covers: [TS 23.379 10.6.2.3.1.1]
requires: [group-call, conference-event]

purposes:
  1: Subscribes to the conference event at the call's session identity.
  2: Takes the list of participants, a change to it, and the end of the subscription.

steps:
  - {st: 1, procedure: co-group-invite}
  - {st: 2, send: 200}
  # A client may subscribe by itself as soon as it has the 200.
  - any-order:
      - - {st: 3, expect: ACK}
        - {st: 4, user: watch-participants, group: $groups.a, may-be-absent: true}
      - - {st: 5, expect: subscribe, dialog: conference, due-after: 4, tp: 1, verdict: P}
        - {st: 6, send: subscribed, dialog: conference, to: 5}
  - {st: 7, send: full-list, dialog: conference}
  - {st: 8, expect: 200, dialog: conference, tp: 2, verdict: P, clause: RFC 6665 4.1.3}
  - {st: 9, check: participant, peer: $users.b, level: advice, tp: 2, verdict: P}
  - {st: 10, send: change, dialog: conference}
  - {st: 11, expect: 200, dialog: conference, tp: 2, verdict: P, clause: RFC 6665 4.1.3}
  - {st: 12, check: participant, peer: $users.c, level: advice, tp: 2, verdict: P}
  - {st: 13, check: participant, peer: $users.b, answer: no, level: advice, tp: 2, verdict: P}
  - {st: 14, send: last, dialog: conference}
  - {st: 15, expect: 200, dialog: conference, tp: 2, verdict: P, clause: RFC 6665 4.1.3}
  - {st: 16, procedure: ct-release}

messages:
  subscribe:
    derive: conference/subscribe
    clause: TS 24.379 10.1.3.2
    fields:
      Request-URI: $step.2/Contact

  subscribed:
    status: 200
    fields:
      Contact: <${step.2/Contact}>
      Expires: 3600

  notify:
    method: NOTIFY
    fields:
      Contact: <${step.2/Contact}>
      Event: conference
      Subscription-State: active;expires=3600

  full-list:
    derive: notify
    fields:
      conference-info: >-
        <conference-info xmlns="urn:ietf:params:xml:ns:conference-info" entity="${groups.a}" state="full" version="1"><users>
        <user entity="${ue.mcptt-id}"><endpoint entity="${ue.public-id}"><status>connected</status></endpoint></user>
        <user entity="${users.b}"><endpoint entity="${users.b}"><status>connected</status></endpoint></user>
        </users></conference-info>

  # User B has left, and user C has come in.
  change:
    derive: notify
    fields:
      conference-info: >-
        <conference-info xmlns="urn:ietf:params:xml:ns:conference-info" entity="${groups.a}" state="full" version="2"><users>
        <user entity="${ue.mcptt-id}"><endpoint entity="${ue.public-id}"><status>connected</status></endpoint></user>
        <user entity="${users.c}"><endpoint entity="${users.c}"><status>connected</status></endpoint></user>
        </users></conference-info>

  last:
    derive: notify
    fields:
      Subscription-State: terminated;reason=noresource
