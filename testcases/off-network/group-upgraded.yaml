# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: off-network/group-upgraded
title: Another user makes a group call an emergency call, and ends the emergency
origin: {kind: derived, from: TS 24.379 10.2.3.4.7.2 and 10.2.3.4.8.3}
role: participant
requires: [off-network, group-call, emergency-call]
not-checked:
  - The radio link (ProSe discovery, the sidelink and its priorities) is out of scope, as is the TTL of packets.
  - No real client confirms these off-network rules.

purposes:
  1: Takes over the new type, time and user.
  2: Goes back to a basic call at GROUP CALL EMERGENCY END.

preamble:
  - {st: P1, procedure: off-join}

steps:
  - {st: 1, send: monp/ss-upgrade, with: {type: emergency}}
  - {st: 2, procedure: off-probe, tp: 1, verdict: P}
  - {st: 3, check: emergency-call, level: advice}
  - {st: 4, send: monp/ss-emergency-end}
  - {st: 5, send: monp/probe}
  - st: 6
    expect: monp/probe-response
    clause: TS 24.379 10.2.3.4.8.3
    fields: {monp/call-type: basic, monp/change-time: $step.4/monp/change-time}
    tp: 2
    verdict: P
