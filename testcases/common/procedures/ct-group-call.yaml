format: 1
title: A group call to the UE
from: TS 36.579-1 5.3.4 and 5.3.5; TS 24.379 10.1.1.2.1.2
params: {group: $groups.a, peer: $users.b, invite: group/ss-invite}

# In automatic commencement unless MANUAL holds. It serves a re-INVITE too. DECLINED makes the user decline.
steps:
  - {st: 2, send: $invite}
  - {st: 3a1, expect: 100, optional: true}
  - if: not MANUAL
    until: 7
    optional:
      - {st: 3b1, expect: 183, to: 2, verdict: F, level: strict, text: Only the official suite forbids a 183 here.}
      - {st: 3b2, if: step.3b1/RSeq, send: PRACK}
      - {st: 3b3, expect: 200, to: 3b2}
  - if: MANUAL
    steps:
      - until: 7
        optional:
          - {st: 4a1, expect: group/progress}
          - {st: 4a2, if: step.4a1/RSeq, send: PRACK}
          - {st: 4a3, expect: 200, to: 4a2}
      - until: 7
        optional:
          - st: 4b1
            expect: 180
            to: 2
            verdict: F
            level: advice
            clause: TS 24.379 6.2.3.2.2
            text: A 180 only warns; a group call has 183.
          - {st: 4b2, if: step.4b1/RSeq, send: PRACK}
          - {st: 4b3, expect: 200, to: 4b2}
      # Nothing on the wire need show that the call has arrived. The pause also shows up a client that answers by itself.
      - {st: 5A, check: incoming-call, delay: $timers.ringing, verdict: P}
      - {st: 6, if: not DECLINED, user: accept-call, delay: $timers.ringing}
      - {st: 6, if: DECLINED, user: decline-call, delay: $timers.ringing}
  - {st: 7, if: not DECLINED, expect: group/answer, to: 2, verdict: P}
  - {st: 7, if: DECLINED, expect: ue/decline, to: 2, verdict: P, clause: TS 24.379 6.2.3.2.2}
  - {st: 8, send: ACK}
