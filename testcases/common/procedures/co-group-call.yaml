format: 1
title: A group call from the UE
from: TS 36.579-1 5.3A.1; TS 24.379 10.1.1.2.1.1
params: {group: $groups.a, invite: group/invite, answer: 200, alias: "false", constituent: "false"}

# With IMPLICIT_GRANT_REQUESTED the UE has the floor afterwards, unless IMPLICIT_REQUEST_REFUSED holds.
steps:
  - st: 1
    procedure: co-group-invite
    with: {group: $group, invite: $invite, alias: $alias, constituent: $constituent}
    verdict: P
  - {st: 2, send: $answer}
  - {st: 3, expect: ACK, verdict: P}
  - if: IMPLICIT_GRANT_REQUESTED and not IMPLICIT_REQUEST_REFUSED
    steps:
      - {st: 4, if: not IMPLICIT_FLOOR_GRANTED, send: floor/granted}
      - if: IMPLICIT_FLOOR_GRANTED
        steps: [{st: 4, if: not step.1.2/sdp/application/a=fmtp;mc_granted, send: floor/granted}]
      - {st: 5, check: floor-granted, verdict: P, clause: TS 24.380 6.2.4.4.2}
  # The user is still pressing, so the UE may now send a Floor Request.
  - if: IMPLICIT_REQUEST_REFUSED
    until: end
    optional:
      - {st: 4a1, expect: floor/request}
      - {st: 4a2, send: floor/deny}
