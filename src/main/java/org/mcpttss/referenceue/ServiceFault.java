package org.mcpttss.referenceue;

/** Faults in affiliation, aliases, alerts, group selection, location and MBMS. */
public enum ServiceFault implements Fault {
    SHORT_STATUS_EXPIRY("Subscribes to affiliation and alias status for 3600 s."),
    WATCH_OWN_STATUS("Names its own user when asked to watch another."),
    NO_UNSUBSCRIBE("Stops watching without a word to the server."),
    LASTING_FETCH("Subscribes for good when asked to fetch the status once."),
    NO_PUBLICATION_ID("Publishes affiliations and aliases with no p-id or p-id-fa."),
    REUSE_PUBLICATION_ID("Gives every publication the same p-id."),
    PUBLISH_ONLY_NEWEST("Lists only the newest group or alias in a PUBLISH."),
    WITHDRAW_ALL("Withdraws all its groups or aliases when it gives up one."),
    LASTING_WITHDRAWAL("Gives up its last group or alias with Expires 4294967295."),
    PUBLISH_OWN_CLIENT("Names its own client when it changes another user's affiliation."),
    STUCK_AFTER_REFUSAL("Does not offer again an affiliation or an alias that was refused."),
    INVERT_AFFILIATION_COMMAND("Asks another user to de-affiliate in place of affiliate, and the reverse."),
    IGNORE_AFFILIATION_COMMAND("Answers a request to affiliate, and forgets it."),
    AFFILIATE_UNASKED("Follows a request to affiliate without asking the user."),
    AFFILIATE_WHEN_DECLINED("Follows a request to affiliate that the user has declined."),
    REPEAT_AFFILIATION("Publishes again when asked into a group that it is in."),
    IGNORE_AREAS("Does nothing on entering an alert area or leaving a group's area."),
    CANCEL_ALERT_OUTSIDE_AREA("Cancels its alert on leaving an alert area."),
    NO_TAKE_OVER("Leaves take-over out when it takes an alias over."),
    INVERT_BINDING("Unbinds an alias in place of binding it, and the reverse."),
    ALERT_WITHOUT_LOCATION("Sends an emergency alert with no location."),
    CANCEL_WITH_ALERT_IND("Cancels an alert with alert-ind true."),
    NO_ORIGINATED_BY("Cancels another user's alert without naming that user."),
    KEEP_GROUP_EMERGENCY("Leaves emergency-ind out when asked to end the group's emergency with an alert."),
    KEEP_REFUSED_ALERT("Takes a refused alert for raised, and offers no other."),
    FORGET_ALERT_EARLY("Takes its alert for over as soon as it sends the cancel."),
    REFUSE_ALERT_CANCEL("Answers the cancel of another user's alert with 480."),
    IGNORE_GROUP_SELECTION("Keeps calling the group that was selected first."),
    SWAP_SELECTION_TARGETS("Swaps user and group in a request to change the selected group."),
    NO_SELECTION_RESPONSE("Does not report on a change of its selected group."),
    SELECT_WITHOUT_AFFILIATING("Changes its selected group without the affiliation that is required."),
    SELECT_DESPITE_FAILURE("Changes its selected group though the affiliation failed."),
    NO_REPORT_ID("Answers a location request with no ReportID."),
    REPORT_TO_USUAL_PSI("Sends location reports to its usual PSI, whoever configured them."),
    NO_TRIGGER_ID("Leaves the triggers out of its location reports."),
    NO_PERIODIC_REPORT("Sends only the first periodic location report."),
    IGNORE_MINIMUM_INTERVAL("Reports its location as soon as a trigger fires."),
    KEEP_LOCATION_CONFIGURATION("Takes a full location configuration for an update."),
    REPLACE_LOCATION_CONFIGURATION("Takes an update of the location configuration for a full one."),
    REPORT_EVERY_MOVE("Fires its distance trigger on every move."),
    IGNORE_AREA_EXIT("Does not report that it has left an area or a cell."),
    NO_EMERGENCY_REPORTS("Reports its location in an emergency as at any other time."),
    LISTEN_OUTSIDE_AREA("Listens to an MBMS bearer outside its service area."),
    STATUS_TO_USUAL_PSI("Sends its MBMS listening status to its usual PSI, whoever announced the bearer."),
    IGNORE_BEARER_CANCEL("Goes on listening to an MBMS bearer that is cancelled."),
    CANCEL_ALL_BEARERS("Forgets every MBMS bearer when one is cancelled."),
    NO_SESSION_ID("Does not name the call in its MBMS listening status."),
    REPORT_EVERY_MAP("Reports its listening status for each copy of Map Group To Bearer."),
    IGNORE_BEARER_FLOOR("Drops the floor messages that come over an MBMS bearer."),
    IGNORE_BEARER_SPEECH("Drops the speech that comes over an MBMS bearer."),
    UNMAP_ON_PAGING("Takes Application Paging for Unmap Group To Bearer."),
    IGNORE_UNMAP("Goes on listening to a group's subchannel after Unmap Group To Bearer."),
    HIDE_COVERAGE_LOSS("Does not report that it has lost MBMS coverage."),
    STAY_ON_UNICAST("Does not listen again when MBMS coverage is back."),
    NO_SUSPENSION_REPORT("Does not report that an MBMS bearer is to be suspended."),
    ALWAYS_REPORT_SUSPENSION("Reports the suspension of a bearer though its announcement said not to.");

    private final String description;

    ServiceFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
