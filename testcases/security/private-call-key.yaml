# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: security/private-call-key
title: The caller makes a key for each private call
origin: {kind: derived, from: TS 24.379 11.1.1.2.1.1 and TS 33.180 7.2}
role: caller
covers: [TS 33.180 5.6]
requires: [security, media-protection, private-call]
conditions: [WITHOUT_MEDIACONTROL, AUTO]

purposes:
  1: Sends a private call key for the called user, in a sound MIKEY message.
  2: Speaks under that key.
  3: Makes a fresh key for a call to another user.

steps:
  - {st: 1, procedure: co-private-call, tp: 1, verdict: P}
  - {st: 2, expect: RTP, packets: 10, tp: 2, verdict: P}
  - {st: 3, procedure: co-release}
  - {st: 4, procedure: co-private-call, dialog: second, with: {target: $users.c}, tp: 3, verdict: P}
  - {st: 5, procedure: co-release, dialog: second, with: {peer: $users.c}}
