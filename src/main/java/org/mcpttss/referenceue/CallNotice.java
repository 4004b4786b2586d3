package org.mcpttss.referenceue;

/** What the client can tell its user about the floor and the kind of a call. Each has a fault that hides it. */
enum CallNotice {
    FLOOR_GRANTED(GroupFault.HIDE_GRANT),
    FLOOR_DENIED(GroupFault.HIDE_DENIAL),
    FLOOR_REVOKED(GroupFault.HIDE_REVOCATION),
    FLOOR_QUEUED(GroupFault.HIDE_QUEUEING),
    QUEUE_POSITION(GroupFault.HIDE_QUEUE_POSITION),
    FLOOR_TAKEN(GroupFault.HIDE_TALKER),
    FLOOR_REQUEST_FAILED(GroupFault.HIDE_REQUEST_FAILURE),
    MULTI_TALKER(GroupFault.HIDE_MULTI_TALKER),
    TALKER_RELEASED(GroupFault.HIDE_TALKER_RELEASE),
    IMMINENT_PERIL_CALL(GroupFault.HIDE_CALL_KIND),
    IMMINENT_PERIL_ENDED(GroupFault.HIDE_CALL_KIND),
    BROADCAST_CALL(GroupFault.HIDE_CALL_KIND);

    final GroupFault hiddenBy;

    CallNotice(GroupFault hiddenBy) {
        this.hiddenBy = hiddenBy;
    }
}
