# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "5.4"
title: Pre-established session, set-up, change and release
origin: {kind: modelled, from: TS 36.579-2 5.4}
role: session owner
covers: [TS 23.379 10.5]
requires: [floor-control, pre-established-session]

purposes:
  1: Sets up a session with a plain offer that has ICE candidates and no implicit floor request.
  2: Changes the session on the user's wish if it offers that, and follows the server's UPDATE and re-INVITE.
  3: Releases the session on the user's wish.
  4: Takes the server's release.

not-checked:
  - ICE connectivity checks, which the SS does not answer, and the ports and priorities of the candidates.

steps:
  - {st: 1, procedure: co-session, tp: 1, verdict: P}
  - {st: 2, if: pics.session-modification, procedure: co-session-change, tp: 2, verdict: P}
  - {st: 3, send: session/ss-update, with: {priority: 2}, tp: 2}
  - {st: 4, expect: session/answer, tp: 2, verdict: P}
  - {st: 5, send: session/ss-re-invite, tp: 2}
  - {st: 5a1, expect: 100, optional: true}
  - st: 6
    expect: session/answer
    strict: {Require: {includes: timer}, Session-Expires: $request/Session-Expires}
    tp: 2
    verdict: P
  - {st: 7, send: ACK, tp: 2}
  - {st: 8, user: release-session, tp: 3}
  - {st: 9, expect: BYE, clause: TS 24.379 8.4, tp: 3, verdict: P}
  - {st: 10, send: 200, tp: 3}
  - {st: 11, procedure: co-session, dialog: second, tp: 1, verdict: P}
  - {st: 12, procedure: ct-release, dialog: second, tp: 4, verdict: P}
