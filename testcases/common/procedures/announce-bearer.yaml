format: 1
title: The SS announces a bearer in the UE's area, and the UE listens to its general purpose subchannel
from: TS 24.379 14.3.2
params: {tmgi: "100001001100", port: 5004, report-suspension: true}

steps:
  - {st: 1, send: mbms/announcement}
  - {st: 2, expect: 200, to: 1, verdict: P}
  - {st: 3, expect: mbms/listening, verdict: P}
  - {st: 4, send: 200, to: 3}
