format: 1
title: The SS ends a call
from: TS 24.379 6.2.6
params: {bye: BYE}

steps:
  - {st: 1, send: $bye}
  - {st: 2, expect: 200, verdict: P}
