format: 1
title: The SS stops the UE's location reports; one may be on its way
from: TS 24.379 13.2.2

steps:
  - until: end
    optional:
      - {st: 1a1, expect: location/any-report}
      - {st: 1a2, send: 200, to: 1a1}
  - {st: 2, send: location/stop}
  - {st: 3, expect: 200, to: 2}
