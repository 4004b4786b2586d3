format: 1
title: Another user has the floor, and the UE acknowledges the news
from: TS 24.380 6.2.4.3.3
params: {talker: $users.b, permission: 1}

steps:
  - {st: 1, send: floor/taken, conditions: [ACK]}
  - {st: 2, expect: floor/ack, with: {of: taken}, verdict: P, clause: TS 24.380 6.2.4.3.3}
