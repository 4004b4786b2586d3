format: 1
title: The UE joins the off-network group call that user B announces
from: TS 24.379 10.2.2.4.3.3
params: {started: $link.earlier-seconds, id: $dialog.call-id}

steps:
  - {st: 1, send: monp/ss-announcement, conditions: [CONFIRM], with: {started: $started, id: $id}}
  - {st: 2, expect: monp/group-accept, verdict: P}
