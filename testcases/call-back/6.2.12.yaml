# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.2.12"
title: Private call call-back, client originated
origin: {kind: transcribed, from: TS 36.579-2 6.2.12}
role: requesting user
covers: [TS 24.379 11.1.5.2.1, TS 24.379 11.1.5.2.3]
requires: [call-back]

purposes:
  1: Asks for a call-back and takes the confirmation.
  2: Cancels a confirmed call-back and forgets it.
  3: Forgets a call-back once the other user has called.

not-checked:
  - Without sign-in, the two call-back permissions in the user profile are taken as granted.

preamble:
  - {st: P1, procedure: permission, with: {name: allow-request-private-call-call-back}}
  - {st: P2, procedure: permission, with: {name: allow-cancel-private-call-call-back}}

# The message tables are in common/messages/call-back.yaml. "run-suite.sh show 6.2.12" prints every row.
steps:
  - {st: 1,   user: request-call-back, target: $users.b}
  - {st: 2,   expect: call-back/request, tp: 1, verdict: P}
  - {st: 2A,  send: 200, to: 2}
  - {st: 3,   send: call-back/response}
  - {st: 3A,  expect: 200, to: 3, tp: 1, verdict: P}

  - {st: 4,   user: cancel-call-back, target: $users.b}
  - {st: 5,   expect: call-back/cancel, tp: 2, verdict: P}
  - {st: 5A,  send: 200, to: 5}
  - {st: 6,   send: call-back/cancel-response}
  - {st: 6A,  expect: 200, to: 6, tp: 2, verdict: P}
  - {st: 7,   user: cancel-call-back, target: $users.b, may-be-absent: true}
  - {st: 8,   expect: call-back/cancel, within: 5s, tp: 2, verdict: F}

  - {st: 9,   user: request-call-back, target: $users.b}
  - {st: 10,  expect: call-back/request, tp: 1, verdict: P}
  - {st: 10A, send: 200, to: 10}
  - {st: 11,  send: call-back/response}
  - {st: 11A, expect: 200, to: 11, tp: 1, verdict: P}

  - {st: 12,  wait: 5s}
  - {st: 13,  procedure: ct-private-call-manual, conditions: [WITHOUT_MEDIACONTROL], tp: 3, verdict: P}
  # Steps 14 to 16 are void.
  - {st: 17,  send: BYE}
  - {st: 18,  expect: 200, to: 17}
  - {st: 19,  user: cancel-call-back, target: $users.b, may-be-absent: true}
  - {st: 20,  expect: call-back/cancel, within: 5s, tp: 3, verdict: F, clause: TS 24.379 11.1.5.2.3}
