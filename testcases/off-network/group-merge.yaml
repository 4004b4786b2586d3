# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/group-merge
title: Two calls of one group meet
origin: {kind: derived, from: TS 24.379 10.2.2.4.6.1}
role: participant
requires: [off-network, group-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.
  - That an emergency call wins over an older one is known only from a simulator, so a deviation there only warns.

purposes:
  1: Keeps its call against one that did not begin earlier and has a higher identifier.
  2: Moves to a call that began earlier.
  3: Moves to a call that began at the same time and has a lower identifier.

preamble:
  - {st: P1, procedure: off-join, with: {id: 5000, started: $link.seconds}}

steps:
  - {st: 1, send: monp/ss-announcement, dialog: later, with: {id: 6000, by: $users.c, started: $link.seconds}}
  - {st: 2, procedure: off-probe, tp: 1, verdict: P}
  - {st: 3, send: monp/ss-announcement, dialog: earlier, with: {id: 7000, by: $users.c}}
  - {st: 4, procedure: off-probe, dialog: earlier, tp: 2, verdict: P}
  - {st: 5, send: monp/ss-announcement, dialog: lower, with: {id: 4000, by: $users.d}}
  - {st: 6, procedure: off-probe, dialog: lower, tp: 3, verdict: P}
  - {st: 7, send: monp/ss-announcement, dialog: urgent, with: {id: 9000, type: emergency, started: $link.seconds}}
  - {st: 8, send: monp/probe}
  - st: 9
    expect: monp/any
    level: advice
    fields: {monp/type: group-call-announcement}
    advice: {monp/call-id: 9000}
