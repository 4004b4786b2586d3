format: 1
title: The user starts ambient listening
from: TS 24.379 11.1.6.2.1.1
params: {target: $users.b}

# The user listens; with LOCAL_INIT the user is listened to.
steps:
  - {st: 1, if: not LOCAL_INIT, user: ambient-listening, target: $target, type: remote-init}
  - {st: 1, if: LOCAL_INIT, user: ambient-listening, target: $target, type: local-init}
  - {st: 2, expect: ambient/invite, conditions: [IMPLICIT_GRANT_REQUESTED], verdict: P}
  - {st: 3, if: not LOCAL_INIT, send: ambient/ss-answer, conditions: [IMPLICIT_GRANT_REQUESTED]}
  - {st: 3, if: LOCAL_INIT, send: ambient/ss-answer, conditions: [IMPLICIT_GRANT_REQUESTED, IMPLICIT_FLOOR_GRANTED]}
  - {st: 4, expect: ACK, verdict: P}
  - {st: 5, if: not LOCAL_INIT, send: floor/taken, with: {talker: $target, permission: 0}}
  - if: LOCAL_INIT
    steps: [{st: 5, if: not step.2/sdp/application/a=fmtp;mc_granted, send: floor/granted}]
