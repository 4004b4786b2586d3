format: 1
title: The UE is in a group call that the SS has mapped to a bearer
from: TS 24.379 14.3.3.1; TS 24.380 10.3.2

steps:
  - {st: 1, user: enter-mbms-area, area: "1001"}
  - {st: 2, procedure: announce-bearer}
  - {st: 3, procedure: ct-group-call}
  # The ACK must have reached the UE: a real server's repeats of the Map would see to that.
  - {st: 4, send: mbms/map, delay: 300ms}
  - {st: 5, expect: mbms/listening-to-call, with: {session: $step.3.2/Contact}, verdict: P}
  - {st: 6, send: 200, to: 5}
