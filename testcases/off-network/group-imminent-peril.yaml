# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/group-imminent-peril
title: Imminent peril begins and ends in a group call
origin: {kind: derived, from: TS 24.379 10.2.3 and 15}
role: participant
requires: [off-network, group-call, imminent-peril]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.
  - When the client sends these messages, and how often, is known only from a simulator, so a deviation there only warns.

purposes:
  1: Names its call when it announces the imminent peril.
  2: Names its call when it ends the imminent peril.

preamble:
  - {st: P1, procedure: off-join}

steps:
  - {st: 1, user: upgrade-to-imminent-peril}
  - st: 2
    expect: monp/upgrade
    with: {type: imminent-peril}
    level: advice
    clause: TS 24.379 10.2.3
    advice: {monp/change-time: {not: $request/monp/change-time}, monp/changed-by: $ue.mcptt-id}
    tp: 1
    verdict: P
  - if: step.2
    steps:
      - {st: 3, user: cancel-imminent-peril}
      - st: 4
        expect: monp/peril-end
        times: $off-network.cfg12
        after: $off-network.tfg12
        tolerance: $off-network.tolerance
        level: advice
        tp: 2
        verdict: P
      - {st: 5, send: monp/ss-upgrade, with: {type: imminent-peril}, text: User C declares an imminent peril.}
      - {st: 6, send: monp/ss-peril-end}
      - {st: 7, check: imminent-peril-ended, level: advice}
