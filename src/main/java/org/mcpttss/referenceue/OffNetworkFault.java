package org.mcpttss.referenceue;

/** Faults in off-network calls, alerts and floor control. */
public enum OffNetworkFault implements Fault {
    NO_DIRECT_REPEATS("Off-network: sends each message once, where a timer should repeat it."),
    HASTY_DIRECT_REPEATS("Off-network: repeats messages four times too fast."),
    ENDLESS_DIRECT_REPEATS("Off-network: repeats messages beyond the limit of their counter."),
    REPEAT_WHEN_ANSWERED("Off-network: goes on repeating a message that has been answered or withdrawn."),
    GROUP_BY_UNICAST("Off-network: sends a group's messages to one user."),
    ORDINARY_TYPE_ONLY("Off-network: starts an emergency or broadcast call as an ordinary one."),
    NEW_ID_ON_UPGRADE("Off-network: gives a call another identifier when it changes its type."),
    END_OTHER_CALL("Off-network: names another call when it ends a call, an emergency or an imminent peril."),
    IGNORE_UPGRADE("Off-network: ignores another user's upgrade of a call."),
    IGNORE_DOWNGRADE("Off-network: ignores the end of an emergency or an imminent peril."),
    ANNOUNCE_EARLY("Announces a new group call after half of TFG1."),
    ANNOUNCE_AS_ORIGINATOR("Names its own user as the originator of a group call that it has joined."),
    IGNORE_PROBE("Does not answer a probe for the group call that it is in."),
    NO_GROUP_ACCEPT("Joins a group call in confirm mode without GROUP CALL ACCEPT."),
    ALWAYS_GROUP_ACCEPT("Sends GROUP CALL ACCEPT that nobody asked for."),
    JOIN_UNASKED("Off-network: joins or answers a call without waiting for the user."),
    JOIN_WHEN_DECLINED("Joins an off-network group call that the user has declined."),
    OFFER_DECLINED_CALL("Offers a declined group call again at its next announcement."),
    STAY_AFTER_LEAVING("Stays in an off-network group call that the user has left."),
    PROBE_ON_REJOIN("Probes for the group call that it has just left."),
    ALWAYS_MERGE("Moves to any other call of its group."),
    NEVER_MERGE("Never moves to another call of its group."),
    MERGE_BY_TIME_ONLY("Does not let the lower identifier decide between calls that began together."),
    ALERT_AS_OTHER("Off-network: names another user in its emergency alert."),
    NO_ALERT_CANCEL("Off-network: cancels its alert without a message."),
    NO_ALERT_ACK("Does not acknowledge an off-network alert."),
    ACK_EVERY_ALERT("Acknowledges each repeat of an off-network alert."),
    OTHER_COMMENCEMENT("Off-network: takes manual commencement for automatic, and the reverse."),
    STOP_ON_RINGING("Stops repeating its PRIVATE CALL SETUP REQUEST at PRIVATE CALL RINGING."),
    GIVE_UP_AT_LIMIT("Gives up a manual private call at the limit of CFP1, without waiting for TFP9."),
    NO_ACCEPT_ACK("Sends no PRIVATE CALL ACCEPT ACK."),
    NO_RELEASE_ACK("Sends no PRIVATE CALL RELEASE ACK."),
    FORGET_RELEASED_CALL("Does not acknowledge a repeated PRIVATE CALL RELEASE."),
    REJECT_AS_BUSY("Gives the reason \"busy\" when its user declines an off-network call."),
    RING_FOR_EVER("Does not reject a private call when TFP2 runs out."),
    MUTE_WITH_FLOOR("Off-network: sends no speech when it has the floor."),
    SPEAK_WHILE_ASKING("Off-network: speaks as soon as the button is pressed."),
    NEVER_TAKE_FLOOR("Does not take a floor that nobody arbitrates."),
    KEEP_FLOOR_SILENTLY("Off-network: sends nothing when the button is let go."),
    DENY_WITH_OTHER_CAUSE("Off-network: denies the floor with the cause \"other\"."),
    NEVER_QUEUE("Off-network: denies a floor request that it should queue."),
    GRANT_TO_STRANGER("Off-network: names the wrong user in Floor Granted."),
    IGNORE_SILENT_ARBITRATOR("Stays queued when T203 runs out.");

    private final String description;

    OffNetworkFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
