# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: "6.1.2.12"
title: Chat group call, the server raises and lowers the priority
origin: {kind: modelled, from: TS 36.579-2 6.1.2.12}
role: caller
covers: [TS 23.379 10.6.2.3.1.2, TS 23.379 10.6.2.6.1, TS 23.379 10.6.2.6.2]
requires: [chat-call, floor-control, implicit-floor-request, emergency-call, imminent-peril]
conditions: [CHAT]

purposes:
  1: Joins the chat group with an implicit floor request, releases the floor, and takes the release of the call.
  2: Follows an upgrade to an emergency call and back without asking the user, and acknowledges Floor Taken in both.
  3: Follows an upgrade to an imminent peril call and back in the same way.

not-checked:
  - That the client ID is the one of the sign-in; only its form is checked.
  - That the 200 to a re-INVITE has an mcptt-info part, as the official suite wants; bare SDP passes too.

preamble:
  - {st: P1, procedure: chat-group}

steps:
  - {st: 1, procedure: co-group-call, conditions: [IMPLICIT_GRANT_REQUESTED], tp: 1, verdict: P}
  - {st: 2, procedure: floor-release, tp: 1, verdict: P}
  - {st: 3, procedure: ct-priority-change, conditions: [EMERGENCY], tp: 2, verdict: P}
  - {st: 4, procedure: ct-priority-change, conditions: [EMERGENCY-CANCEL], tp: 2, verdict: P}
  - {st: 5, procedure: ct-priority-change, conditions: [IMMINENT-PERIL], tp: 3, verdict: P}
  - {st: 6, procedure: ct-priority-change, conditions: [IMMINENT-PERIL-CANCEL], tp: 3, verdict: P}
  - {st: 7, procedure: ct-release, tp: 1, verdict: P}
