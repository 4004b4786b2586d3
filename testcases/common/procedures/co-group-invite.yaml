format: 1
title: The user calls or joins a group, up to the INVITE
from: TS 24.379 10.1.1.2.1.1 and 10.1.2.2.1.1
params: {group: $groups.a, invite: group/invite, alias: "false", constituent: "false"}

# The conditions of the tables group/invite and sdp/ue-offer also tell the user what kind of call to make.
# UNDER_ALIAS needs "alias", and TEMPORARY-GROUP "constituent".
steps:
  - st: 1
    user: group-call
    group: $group
    chat: {if: CHAT}
    manual: {if: MANUAL}
    emergency: {if: EMERGENCY}
    imminent-peril: {if: IMMINENT-PERIL}
    broadcast: {if: BROADCAST}
    implicit-floor-request: {if: IMPLICIT_GRANT_REQUESTED}
    alias: $alias
    constituent-group: $constituent
  - {st: 2, expect: $invite, verdict: P}
