package org.mcpttss.referenceue;

/** Faults in floor control, group calls and the other kinds of call. */
public enum GroupFault implements Fault {
    NO_FLOOR_REQUEST("A press of the button sends no Floor Request."),
    NO_FLOOR_RELEASE("Letting go of the button sends no Floor Release."),
    RELEASE_WITHOUT_FLOOR("Letting go of the button sends a Floor Release although the request was denied."),
    NO_FLOOR_ACK("Sends no Floor Ack."),
    WRONG_FLOOR_ACK("Its Floor Ack names another message type."),
    IGNORE_REVOKE("Answers a Floor Revoke with no Floor Release."),
    TALK_WITHOUT_FLOOR("Sends RTP as soon as a call with floor control is up."),
    TALK_AFTER_REVOKE("Releases a revoked floor, but goes on sending RTP."),
    TALK_AFTER_RELEASE("Goes on sending RTP after the user has let go."),
    TALK_WHEN_DENIED("Sends RTP after a Floor Deny."),
    TALK_WHEN_QUEUED("Sends RTP while its request is queued."),
    SILENT_TALKER("Sends no RTP while it has the floor."),
    REQUEST_ONCE("Does not repeat an unanswered Floor Request."),
    ENDLESS_REQUEST("Repeats a Floor Request beyond the limit of C101."),
    REQUEST_AFTER_ANSWER("Repeats a Floor Request that has been answered."),
    RELEASE_AFTER_IDLE("Repeats a Floor Release after the Floor Idle or Floor Taken that answers it."),
    RELEASE_ONCE("Does not repeat an unanswered Floor Release."),
    ENDLESS_RELEASE("Repeats a Floor Release beyond the limit of C100."),
    POSITION_REQUEST_ONCE("Does not repeat an unanswered Floor Queue Position Request."),
    HASTY_REPEATS("Repeats floor messages after a quarter of their timer."),
    STAY_QUEUED("Sends no Floor Release when its last Floor Queue Position Request goes unanswered."),
    NO_T132("Keeps a floor that it was queued for although the user does not take it."),
    NO_POSITION_REQUEST("Asked for the place in the queue, it says done and sends nothing."),
    NO_FLOOR_PRIORITY("Its Floor Request lacks the priority that the user asked for."),
    EXCESSIVE_FLOOR_PRIORITY("Its Floor Request may ask for more than the negotiated priority."),
    YIELD_TO_DUAL_FLOOR("Stops talking at a Floor Taken for a second talker."),
    YIELD_TO_DUAL_IDLE("Stops talking at the Floor Idle that ends a second talker's turn."),
    DROP_UNKNOWN_FIELD("Drops a floor message that has an unknown field."),
    UNKNOWN_SUBTYPE_REVOKES("Takes a floor message of unknown subtype for a Floor Revoke."),
    REQUEST_WITHOUT_PERMISSION("Requests the floor although Floor Taken forbade it."),
    NO_IMPLICIT_REQUEST("No offer has an implicit floor request."),
    ALWAYS_IMPLICIT_REQUEST("Every call with floor control starts with an implicit floor request."),
    IGNORE_SDP_GRANT("Does not take mc_granted in an answer for a grant."),
    NO_FLOOR_IN_NEW_CALL("Sends no Floor Request in a forwarded or transferred call."),
    FLOOR_TO_FIRST_CALL("Sends the floor messages of every call to the first call's address."),
    NO_EMERGENCY_INDICATOR("Its Floor Indicator says normal in an emergency call."),
    NO_PERIL_INDICATOR("Its Floor Indicator says normal in an imminent peril call."),
    NO_BROADCAST_INDICATOR("Its Floor Indicator says normal in a broadcast call."),
    STICKY_EMERGENCY_INDICATOR("Its Floor Indicator still says emergency after a downgrade."),
    STICKY_PERIL_INDICATOR("Its Floor Indicator still says imminent peril after that was cancelled."),
    HIDE_GRANT("Does not tell the user that the floor is granted."),
    HIDE_DENIAL("Does not tell the user that the floor is denied."),
    HIDE_REVOCATION("Does not tell the user that the floor is revoked."),
    HIDE_QUEUEING("Does not tell the user that the request is queued."),
    HIDE_QUEUE_POSITION("Does not tell the user the place in the queue."),
    HIDE_TALKER("Does not tell the user that another has the floor."),
    HIDE_REQUEST_FAILURE("Does not tell the user that a Floor Request got no answer."),
    HIDE_MULTI_TALKER("Does not tell the user that several are talking."),
    HIDE_TALKER_RELEASE("Does not tell the user that one of several talkers has let go."),

    WRONG_GROUP("A group call names another group."),
    WRONG_SESSION_TYPE("Calls a chat group as a pre-arranged one, and the other way round."),
    NO_PERIL_IND("An imminent peril call or upgrade lacks imminentperil-ind."),
    STAY_IN_PERIL("The cancel of an imminent peril has imminentperil-ind true."),
    NO_RESOURCE_PRIORITY("An emergency or imminent peril call has no Resource-Priority."),
    NO_LOCATION_WITH_ALERT("An emergency call with an alert has no location report."),
    NO_BROADCAST_IND("A broadcast call lacks broadcast-ind."),
    NO_ASSOCIATED_GROUP("A call to a temporary group lacks associated-group-id."),
    NO_OWN_ALIAS("A call under a functional alias lacks functional-alias-URI."),
    REFUSE_EMERGENCY_REINVITE("Answers a re-INVITE that has emergency-ind true with 488."),
    REFUSE_PERIL_REINVITE("Answers a re-INVITE that has imminentperil-ind true with 488."),
    REFUSE_CANCEL_REINVITE("Answers a re-INVITE that has emergency-ind false with 488."),
    REFUSE_PERIL_CANCEL_REINVITE("Answers a re-INVITE that has imminentperil-ind false with 488."),
    HIDE_CALL_KIND("Does not tell the user that a call is an emergency, imminent peril or broadcast call."),
    IGNORE_RIGHTS("Makes calls and upgrades that its user profile or the group document forbids."),
    REJOIN_AT_PSI("Addresses a re-join to the participating function, not to the session."),
    SHUN_LEFT_GROUP("Answers an invitation to a group whose call the user has left with 486."),
    CONFERENCE_AT_PSI("Subscribes to the conference event at the participating function, not at the session."),
    REFUSE_CONFERENCE_NOTIFY("Answers a NOTIFY of the conference event with 489."),
    DROP_RUNNING_CALL("Releases a group call whose 200 says that it was already running."),
    REFUSE_INFO("Answers INFO with 501."),

    WRONG_AMBIENT_TYPE("Asks for the other type of ambient listening."),
    SHOW_AMBIENT_CALL("Tells the user who is listened to that the call is up."),
    SHOW_AMBIENT_END("Tells the user who is listened to that the call has ended."),
    RELEASE_AMBIENT_CALL("Lets the user end an ambient listening call that the server did not allow them to end."),

    SESSION_WITH_INFO("The INVITE for a pre-established session has mcptt-info and no ICE candidates."),
    NO_SESSION_CHANGE("Asked to change the pre-established session, it says done and sends nothing."),
    NO_CONNECT_ACK("Does not acknowledge a Connect."),
    NO_DISCONNECT_ACK("Does not acknowledge a Disconnect."),
    DROP_SESSION_ON_DISCONNECT("Releases the pre-established session when a Disconnect ends its call."),
    LEAVE_BY_BYE("Leaves a call over a pre-established session with a BYE for the whole session."),
    KEEP_REPLACED_SESSION("Does not release a pre-established session that a call has replaced."),

    FIRST_TO_ANSWER_AS_PRIVATE("A first-to-answer call has the session-type private."),
    RING_WHEN_BUSY("A first-to-answer call rings although the user is in another call."),
    IGNORE_REMOTE_REQUEST("Accepts a request for a remotely initiated call but makes no call."),
    NO_REMOTE_RESULT("Does not report the result of a remotely initiated call."),
    WRONG_REMOTE_OUTCOME("Reports the opposite outcome of a remotely initiated call."),
    NEEDLESS_REMOTE_RESULT("Reports a successful remotely initiated call to the very user whom it called."),
    SHOW_HIDDEN_REMOTE_CALL("Shows a remotely initiated call although notify-remote-user is false."),
    WRONG_REMOTE_TARGET("Its request for a remotely initiated call goes to another user.");

    private final String description;

    GroupFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
