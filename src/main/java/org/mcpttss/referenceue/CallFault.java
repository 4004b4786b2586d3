package org.mcpttss.referenceue;

/** Faults in private calls, call-back, forwarding and transfer. */
public enum CallFault implements Fault {
    NO_PREFERRED_SERVICE("A MESSAGE has no P-Preferred-Service."),
    WRONG_PREFERRED_SERVICE("A MESSAGE names another service in P-Preferred-Service."),
    NO_ACCEPT_CONTACT("A MESSAGE has no Accept-Contact."),
    WRONG_ACCEPT_CONTACT("The Accept-Contact of a MESSAGE lacks require and explicit."),
    WRONG_REQUEST_URI("A MESSAGE is not addressed to the participating function."),
    WRONG_TARGET("The resource list of a MESSAGE names another user."),
    UNKNOWN_URGENCY("A call-back request has the urgency \"urgent\"."),
    MALFORMED_TIME("A call-back request has its time in the wrong format."),
    ILL_FORMED_XML("The mcptt-info of a MESSAGE lacks its last end tag."),
    FORBIDDEN_BODY("A MESSAGE also has an affiliation-command part."),
    SILENT_REQUEST("Asked to request a call-back, it says done and sends nothing."),
    REFUSE_MESSAGE("Answers every MESSAGE with 480."),
    IGNORE_MESSAGE("Never answers a MESSAGE."),
    WRONG_CANCEL_TYPE("A call-back cancel has the request-type of a request."),
    KEEP_CANCELLED_CALL_BACK("A cancelled call-back can be cancelled again."),
    KEEP_FULFILLED_CALL_BACK("A call-back can be cancelled after the other user has called."),
    FORGET_OTHER_CALL_BACKS("The end of one call-back deletes all."),
    ADOPT_STRAY_CONFIRMATION("A confirmation from a user who was never asked creates a call-back."),
    KEEP_REFUSED_CALL_BACK("A refused call-back request counts as confirmed."),

    NO_CONFIRMATION("Does not confirm a call-back request."),
    NO_CANCEL_CONFIRMATION("Does not confirm a call-back cancel."),
    RETURN_CALL_AUTOMATIC("Returns a call in automatic commencement."),
    KEEP_WITHDRAWN_CALL_BACK("A call-back can be returned after its requester cancelled it."),
    KEEP_RETURNED_CALL_BACK("A call-back can be returned twice."),

    ANSWER_BEFORE_ACCEPT("Rings, then answers without waiting for the user."),
    NO_RINGING("Sends no 180 in manual commencement."),
    FLOOR_IN_ANSWER("The SDP answer has floor control that was not offered."),
    REFUSE_CALL("Answers every call with 486."),
    RING_IN_AUTO("Treats automatic and forced commencement as manual."),
    NO_SESSION_TIMER("Its 200 lacks Require: timer and Session-Expires."),
    WRONG_ANSWER_MODE("An INVITE asks for the other mode; forced becomes Answer-Mode: Auto."),
    WRONG_CALLEE("Every INVITE names another user."),
    NO_ACK("Does not acknowledge a 200 to its INVITE."),
    NO_BYE("Asked to end a call, it says done and sends no BYE."),
    IGNORE_BYE("Never answers a BYE."),
    NO_CANCEL("Asked to end a call that is being set up, it says done and sends no CANCEL."),
    NO_487("Answers a CANCEL, but not the cancelled INVITE."),
    DECLINE_603("Declines a call with 603."),
    RETRY_REFUSED_CALL("Calls once more by itself after a 4xx."),
    NO_REFRESH("Does not refresh a session although it is the refresher."),
    REFUSE_REINVITE("Answers re-INVITE and UPDATE with 488."),
    NO_EMERGENCY_IND("An emergency call or an upgrade lacks emergency-ind."),
    STAY_EMERGENCY("A downgrade has emergency-ind true."),
    DROP_CALL_ON_REFUSAL("Releases the call when an upgrade is refused, or a transfer fails or is refused."),
    TELL_NOTHING("Tells the user of nothing but incoming calls."),
    HIDE_INCOMING_CALL("Does not tell the user of an incoming call."),
    IGNORE_ALIAS_REDIRECT("Does not call the user whom a 300 names for a functional alias."),

    MUTE("Sends no RTP."),
    MUTE_WHEN_CALLED("Sends no RTP in a call that it answered."),
    WRONG_PAYLOAD_TYPE("Sends RTP with a payload type that was not negotiated."),
    MEDIA_AFTER_RELEASE("Goes on sending RTP after the call has ended."),
    SHARED_MEDIA("Sends the RTP of every call to the first call's address."),
    RELEASE_ALL_CALLS("When either side ends one call, it releases the others."),
    ONE_CALL_ONLY("Neither takes nor makes a second call."),

    IGNORE_FORWARDING("Accepts a forwarding request but makes no new call."),
    FORWARD_TO_WRONG_TARGET("When forwarded, it calls the forwarding user again."),
    NO_FORWARDING_IND("A forwarded call lacks call-forwarding-ind."),
    NO_FORWARDING_RESULT("Does not report the result of a forwarding."),
    EARLY_FORWARDING_RESULT("Reports the result of a forwarding before it makes the new call."),
    WRONG_FORWARDING_OUTCOME("Reports the opposite outcome of a forwarding."),
    STICKY_FORWARDING_IND("After a forwarding, ordinary calls are marked as forwarded too."),
    ALWAYS_FORWARDING_IND("Every ordinary call is marked as forwarded."),
    FORGET_FORWARDING_HISTORY("In a chain of forwardings, it keeps only the last."),
    FORWARD_REQUEST_TO_TARGET("Addresses its forwarding request to the new target, not the caller."),
    FORWARD_WITHOUT_480("Forwards a ringing call without answering its INVITE."),
    FORWARD_TWICE("Forwards a call that was already forwarded on no answer or by hand."),

    IGNORE_TRANSFER("Accepts a transfer request but makes no new call."),
    TRANSFER_TO_WRONG_TARGET("When transferred, it calls the transferring user."),
    NO_TRANSFER_IND("A transferred call lacks call-transfer-ind."),
    STICKY_TRANSFER_IND("After a transfer, ordinary calls are marked as transferred too."),
    NO_TRANSFER_RESULT("Does not report the result of a transfer."),
    WRONG_TRANSFER_OUTCOME("Reports the opposite outcome of a transfer."),
    TRANSFER_REQUEST_SWAPPED("Its transfer request swaps the called party and the resource list."),
    KEEP_TRANSFERRED_CALL("Releases nothing after a successful transfer."),
    NO_HOLD("The re-INVITE that should hold a call stays sendrecv."),
    NO_ANNOUNCED_IND("The call that announces a transfer lacks transfer-announced-ind."),
    DROP_REPLACES_VALUE("Does not copy replaces-header-value into its transfer request."),
    WRONG_HOLD_ANSWER("Answers a sendonly offer with sendrecv."),
    KEEP_REPLACED_CALL("Does not release a call that another has replaced.");

    private final String description;

    CallFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
