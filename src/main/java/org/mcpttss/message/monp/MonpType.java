package org.mcpttss.message.monp;

import static org.mcpttss.message.monp.Element.CALLEE;
import static org.mcpttss.message.monp.Element.CALLER;
import static org.mcpttss.message.monp.Element.CALL_ID;
import static org.mcpttss.message.monp.Element.CALL_TYPE;
import static org.mcpttss.message.monp.Element.CHANGED_BY;
import static org.mcpttss.message.monp.Element.CHANGE_TIME;
import static org.mcpttss.message.monp.Element.GROUP;
import static org.mcpttss.message.monp.Element.MODE;
import static org.mcpttss.message.monp.Element.ORGANISATION;
import static org.mcpttss.message.monp.Element.ORIGINATOR;
import static org.mcpttss.message.monp.Element.REASON;
import static org.mcpttss.message.monp.Element.REFRESH;
import static org.mcpttss.message.monp.Element.SDP;
import static org.mcpttss.message.monp.Element.SENDER;
import static org.mcpttss.message.monp.Element.START_TIME;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kinds of message, each with its code and its mandatory elements. */
public enum MonpType {
    GROUP_CALL_PROBE(1, GROUP),
    GROUP_CALL_ANNOUNCEMENT(
            2, CALL_ID, CALL_TYPE, REFRESH, START_TIME, CHANGE_TIME, GROUP, SDP, ORIGINATOR, CHANGED_BY),
    GROUP_CALL_ACCEPT(3, CALL_ID, CALL_TYPE, GROUP, SENDER),
    GROUP_CALL_EMERGENCY_END(4, CALL_ID, CHANGE_TIME, CHANGED_BY, GROUP, ORIGINATOR),
    GROUP_CALL_IMMINENT_PERIL_END(5, CALL_ID, CHANGE_TIME, CHANGED_BY, GROUP, ORIGINATOR),
    GROUP_CALL_BROADCAST(6, CALL_ID, CALL_TYPE, ORIGINATOR, GROUP, SDP),
    GROUP_CALL_BROADCAST_END(7, CALL_ID, GROUP, ORIGINATOR),
    PRIVATE_CALL_SETUP_REQUEST(8, CALL_ID, MODE, CALL_TYPE, CALLER, CALLEE, SDP),
    PRIVATE_CALL_RINGING(9, CALL_ID, CALLER, CALLEE),
    PRIVATE_CALL_ACCEPT(10, CALL_ID, CALLER, CALLEE, SDP),
    PRIVATE_CALL_REJECT(11, CALL_ID, REASON, CALLER, CALLEE),
    PRIVATE_CALL_RELEASE(12, CALL_ID, CALLER, CALLEE),
    PRIVATE_CALL_RELEASE_ACK(13, CALL_ID, CALLER, CALLEE),
    PRIVATE_CALL_ACCEPT_ACK(14, CALL_ID, CALLER, CALLEE),
    PRIVATE_EMERGENCY_CALL_CANCEL(15, CALL_ID, CALLER, CALLEE),
    PRIVATE_EMERGENCY_CALL_CANCEL_ACK(16, CALL_ID, CALLER, CALLEE),
    GROUP_EMERGENCY_ALERT(17, GROUP, ORIGINATOR, ORGANISATION),
    GROUP_EMERGENCY_ALERT_ACK(18, GROUP, ORIGINATOR, SENDER),
    GROUP_EMERGENCY_ALERT_CANCEL(19, GROUP, ORIGINATOR, SENDER),
    GROUP_EMERGENCY_ALERT_CANCEL_ACK(20, GROUP, ORIGINATOR, SENDER),
    MCDATA_MESSAGE_CARRIER(21),
    MCVIDEO_MESSAGE_CARRIER(22);

    private final int code;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<Element> elements;

    MonpType(int code, Element... elements) {
        this.code = code;
        this.elements = List.of(elements);
    }

    int code() {
        return code;
    }

    /** The value of {@code monp/type}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return name().replace('_', ' ');
    }

    /** Whether it goes to the group's multicast address. */
    public boolean isForGroup() {
        return elements.contains(GROUP);
    }

    /** Whether it says all about a call: it starts one, or changes its type. */
    public boolean describesCall() {
        return elements.contains(CALL_TYPE) && elements.contains(SDP);
    }

    public boolean isOfOtherService() {
        return elements.isEmpty();
    }

    public static Optional<MonpType> named(String word) {
        return Arrays.stream(values()).filter(type -> type.word().equals(word)).findFirst();
    }

    static Optional<MonpType> of(int code) {
        return Arrays.stream(values()).filter(type -> type.code() == code).findFirst();
    }
}
