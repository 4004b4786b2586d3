# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: private-call/media
title: Speech flows in a call and stops after it
origin: {kind: derived, from: RFC 3264 6.1 and RFC 3261 15.1.1}
role: caller and called user
covers: [RFC 3264 6.1 and RFC 3261 15.1.1]
requires: [private-call]
conditions: [WITHOUT_MEDIACONTROL]

purposes:
  1: As the caller, sends AMR-WB to the negotiated port.
  2: Sends no more once the user has ended the call.
  3: As the called user, sends AMR-WB to the negotiated port.

not-checked:
  - Whether the client plays the speech that the SS sends, and what its own speech sounds like.

# Of the cases without floor control, this is the only one that a muted client fails.
steps:
  - {st: 1, procedure: co-private-call, conditions: [AUTO]}
  - {st: 2, expect: RTP, packets: 10, tp: 1, verdict: P}
  - {st: 3, procedure: co-release}
  # The pause lets packets that are on their way arrive.
  - {st: 4, expect: RTP, delay: 500ms, within: 2s, tp: 2, verdict: F, clause: RFC 3261 15.1.1}
  - {st: 5, procedure: ct-private-call-manual, dialog: incoming}
  - {st: 6, expect: RTP, dialog: incoming, packets: 10, tp: 3, verdict: P}
  - {st: 7, procedure: ct-release, dialog: incoming}
