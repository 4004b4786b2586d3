format: 1
title: The SS answers a remotely initiated call, and only then the UE reports its outcome
from: TS 24.379 10.1.5.2.2 and 11.1.7.2.2
params: {answer: 200, result: remote-call/private-result, called: $users.c, outcome: success}

# The pause shows up a client that reports before it knows. Its ACK and its report may come in either order.
steps:
  - {st: 1, send: $answer, to: INVITE, delay: $timers.ringing}
  - any-order:
      - - {st: 2, expect: ACK, verdict: P}
      - - {st: 3, expect: $result, verdict: P}
        - {st: 4, send: 200, to: 3}
