# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: mbms/coverage
title: The client loses MBMS coverage during a call, and regains it
origin: {kind: derived, from: TS 24.379 14.3.3.1}
role: listening client
covers: [TS 23.379 10.10, TS 24.379 14.3.3]
requires: [mbms, multicast, group-call, floor-control, display-talker, auto-answer]

purposes:
  1: Reports that it no longer listens, and goes on over unicast.
  2: Reports that it listens again, and returns to the bearer when the group is mapped.

not-checked:
  - The radio bearer and its keys. IP multicast stands in for it, and the upper tester tells the client of the radio.
  - The case itself against a real client. None has confirmed the MBMS cases.

preamble:
  - {st: P1, procedure: call-on-bearer}

steps:
  - {st: 1, user: lose-mbms-coverage}
  - {st: 2, expect: mbms/not-listening, with: {session: $step.P1.3.2/Contact}, tp: 1, verdict: P}
  - {st: 3, send: 200, to: 2}
  # A client may report the call and the general purpose subchannel apart.
  - until: 6
    optional:
      - {st: 4a1, expect: second-loss}
      - {st: 4a2, send: 200, to: 4a1}
  - {st: 5, procedure: speech-on-unicast, tp: 1, verdict: P}
  - {st: 6, user: regain-mbms-coverage}
  - {st: 7, expect: mbms/status, tp: 2, verdict: P}
  - {st: 8, send: 200, to: 7}
  - until: end
    optional:
      - {st: 9a1, expect: mbms/any-report}
      - {st: 9a2, send: 200, to: 9a1}
  - {st: 10, send: mbms/map}
  - {st: 11, send: mbms/taken, with: {talker: $users.c}, delay: 500ms}
  - {st: 12, check: floor-taken, peer: $users.c, delay: 300ms, tp: 2, verdict: P}
  - {st: 13, send: mbms/idle}

postamble:
  - {st: Z1, procedure: ct-release}

messages:
  second-loss:
    derive: mbms/any-report
    key: [mbms-usage-info/mbms-listening-status/mbms-listening-status]
    fields:
      mbms-usage-info/mbms-listening-status/mbms-listening-status: not-listening
