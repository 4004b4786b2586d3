# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: mbms/cancelled-in-call
title: The bearer of a running call is cancelled
origin: {kind: derived, from: TS 24.379 14.3.3.1}
role: listening client
covers: [TS 23.379 10.10, TS 24.379 14.3.2, TS 24.379 14.3.3]
requires: [mbms, multicast, group-call, floor-control, auto-answer]

purposes:
  1: Reports that it no longer listens, and goes on over unicast.

not-checked:
  - The radio bearer and its keys. IP multicast stands in for it, and the upper tester tells the client of the radio.
  - The case itself against a real client. None has confirmed the MBMS cases.

preamble:
  - {st: P1, procedure: call-on-bearer}

steps:
  - {st: 1, procedure: ct-message, with: {message: mbms/cancellation}, tp: 1, verdict: P}
  - {st: 2, expect: mbms/not-listening, with: {session: $step.P1.3.2/Contact}, tp: 1, verdict: P}
  - {st: 3, send: 200, to: 2}
  # A client may report the call and the general purpose subchannel apart.
  - until: end
    optional:
      - {st: 4a1, expect: mbms/any-report}
      - {st: 4a2, send: 200, to: 4a1}
  - {st: 5, procedure: speech-on-unicast, tp: 1, verdict: P}

postamble:
  - {st: Z1, procedure: ct-release}
