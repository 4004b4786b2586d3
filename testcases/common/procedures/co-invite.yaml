format: 1
title: The user makes a private call, up to the INVITE
from: TS 24.379 11.1.1.2.1.1
params: {target: $users.b, invite: INVITE}

# Needs one of AUTO, MANUAL and FORCE.
steps:
  - st: 1
    if: AUTO
    user: private-call
    target: $target
    commencement: auto
    floor-control: {if: not WITHOUT_MEDIACONTROL}
    implicit-floor-request: {if: IMPLICIT_GRANT_REQUESTED}
  - st: 1
    if: MANUAL
    user: private-call
    target: $target
    commencement: manual
    floor-control: {if: not WITHOUT_MEDIACONTROL}
    functional-alias: {if: TO_ALIAS}
    announce-transfer: {if: CONSULTATION}
  - st: 1
    if: FORCE
    user: private-call
    target: $target
    commencement: forced
    floor-control: {if: not WITHOUT_MEDIACONTROL}
    emergency: {if: EMERGENCY-CALL}
  - {st: 2, expect: $invite, verdict: P}
