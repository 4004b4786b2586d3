# yaml-language-server: $schema=../../schemas/case.schema.json
format: 1
id: location/cell
title: Reports on entering and on leaving a cell
origin: {kind: derived, from: TS 24.379 13.3.4.1}
role: reporting client
covers: [TS 23.379 10.13, TS 24.379 13.3.4.1]
requires: [location, location-cell]

purposes:
  1: Reports that it has entered the cell, and names it.
  2: Reports that it has left the cell, and names the new one.

not-checked:
  - The change of cell on the radio. The upper tester tells the client of it.

preamble:
  - {st: P1, user: change-cell, cell: "0010010000000000000000000000000001"}

steps:
  - st: 1
    send: location/configuration
    with:
      items: <ServingEcgi/>
      triggers: >-
        <CellChange><EnterSpecificCell TriggerId="in">0010010000000000000000000000000010</EnterSpecificCell>
        <ExitSpecificCell TriggerId="out">0010010000000000000000000000000010</ExitSpecificCell></CellChange>
  - {st: 2, expect: 200, to: 1}
  - {st: 3, user: change-cell, cell: "0010010000000000000000000000000010", delay: 1200ms}
  - {st: 4, expect: cell-report, with: {trigger: in, cell: "0010010000000000000000000000000010"}, tp: 1, verdict: P}
  - {st: 5, send: 200, to: 4}
  - {st: 6, user: change-cell, cell: "0010010000000000000000000000000011", delay: 1200ms}
  - {st: 7, expect: cell-report, with: {trigger: out, cell: "0010010000000000000000000000000011"}, tp: 2, verdict: P}
  - {st: 8, send: 200, to: 7}

postamble:
  - {st: Z1, procedure: stop-location}

messages:
  cell-report:
    derive: location/report
    clause: TS 24.379 13.3.4.2
    params: {trigger: "", cell: ""}
    fields:
      location-info/Report/TriggerId: $trigger
      location-info/Report/CurrentLocation/CurrentServingEcgi/Ecgi: $cell
