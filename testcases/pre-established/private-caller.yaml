# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: pre-established/private-caller
title: The user makes private calls over a pre-established session
origin: {kind: derived, from: TS 24.379 11.1.1.2.2.1 and TS 24.380 9.2.2}
role: caller
covers: [TS 23.379 10.5, TS 23.379 10.7.2]
requires: [private-call, floor-control, pre-established-session]

purposes:
  1: Asks for the call with a REFER that names the user and the commencement mode.
  2: Acknowledges the Connect, and then takes part in floor control.
  3: Leaves the call with a REFER, and keeps the session.
  4: Makes a second call, without floor control, and acknowledges its Disconnect.

preamble:
  - {st: 0, procedure: co-session}

steps:
  - {st: 1, user: private-call, target: $users.b, commencement: auto, floor-control: true, pre-established: true}
  - {st: 2, expect: session-private/refer, tp: 1, verdict: P}
  - {st: 3, send: 200}
  # The pause keeps Connect from overtaking the 200.
  - {st: 4, send: session-private/connect, delay: $timers.ringing}
  - {st: 5, expect: floor/connect-ack, tp: 2, verdict: P, clause: TS 24.380 9.2.2}
  - {st: 6, procedure: floor-turn-after-another, tp: 2, verdict: P}
  - {st: 7, procedure: co-session-leave, tp: 3, verdict: P}
  - {st: 8, user: private-call, target: $users.c, commencement: manual, floor-control: false, pre-established: true}
  - st: 9
    expect: session-private/refer
    conditions: [MANUAL, WITHOUT_MEDIACONTROL]
    with: {target: $users.c}
    tp: 4
    verdict: P
  - {st: 10, send: 200}
  - {st: 11, send: session-private/connect, delay: $timers.ringing}
  - {st: 12, expect: floor/connect-ack, tp: 4, verdict: P, clause: TS 24.380 9.2.2}
  # With no floor control, the user may speak meanwhile.
  - {st: 13, send: session-private/disconnect, delay: $timers.ringing}
  - {st: 14, expect: floor/connect-ack, tp: 4, verdict: P, clause: TS 24.380 9.2.2.4.5}

postamble:
  - {st: 15, procedure: ct-release}
