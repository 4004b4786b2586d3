package org.mcpttss.referenceue;

/** A legal alternative to what the reference UE does by default. No habit may fail a case. */
public enum Habit {
    PLAIN_SDP_ANSWER("Its 200 to an INVITE has bare SDP, unless it must carry replaces-header-value."),
    RELIABLE_RINGING("Sends its 180 reliably if the caller supports 100rel."),
    CANCEL_487_FIRST("Sends the 487 before the 200 to a CANCEL."),
    REFRESH_BY_UPDATE("Refreshes a session with UPDATE."),
    FORWARD_MESSAGE_FIRST("Sends the 480 only once its forwarding request is granted; if refused, the call rings on."),
    FORWARDING_RESPONSE_SPELLING("Writes the response-type forwarding-private-call-response."),
    RESULT_AFTER_FINAL("Reports a forwarding or transfer only after the new call's final response."),
    FORWARD_WITH_PRIV_ANSWER_MODE("Moves Answer-Mode into Priv-Answer-Mode in forwarded and transferred calls."),
    EXPLICIT_FALSE_INDICATIONS("Ordinary calls have call-forwarding-ind and call-transfer-ind false."),
    RELEASE_EARLY("Releases the transferred user as soon as its transfer request is granted."),
    HOLD_INACTIVE("Holds a call with inactive."),
    RELEASE_ASKS_FOR_ACK("Its Floor Release asks for a Floor Ack."),
    NO_GROUP_PROGRESS("Sends no 183 while a group call waits for the user."),
    CHANGE_SESSION_BY_REINVITE("Changes a pre-established session with a re-INVITE."),
    AUTHORISE_BY_REGISTER("Sends its access token in REGISTER, and only its settings in PUBLISH."),
    REGISTER_BEFORE_LOGIN("Registers while it logs in, unless REGISTER is to carry the token."),
    AUTHENTICATION_BY_POST("Sends its OpenID Connect authentication request as a form."),
    USE_HTTP_PROXY("Once logged in, sends HTTP through the proxy that its initial configuration names."),
    SIGN_OUT_BY_DEREGISTRATION("Signs out by de-registration alone.");

    private final String description;

    Habit(String description) {
        this.description = description;
    }

    /** The name on the command line, such as {@code reliable-ringing}. */
    public String id() {
        return Ids.of(this);
    }

    public String description() {
        return description;
    }
}
