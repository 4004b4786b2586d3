format: 1
title: A private call to the UE, in automatic commencement
from: TS 36.579-1 5.3.4; TS 24.379 6.2.3.1.1
params: {peer: $users.b, invite: INVITE, answer: 200}

# The labels are those of the generic procedure. It serves a re-INVITE too, which never asks the user either.
steps:
  - {st: 2, send: $invite}
  - {st: 3a1, expect: 100, optional: true}
  - until: 4
    optional:
      - {st: 3b1, expect: 183, to: 2, verdict: F, level: strict, text: Only the official suite forbids a 183 here.}
      - {st: 3b2, if: step.3b1/RSeq, send: PRACK}
      - {st: 3b3, expect: 200, to: 3b2}
  - {st: 4, expect: $answer, to: 2, verdict: P}
  - {st: 5, send: ACK}
