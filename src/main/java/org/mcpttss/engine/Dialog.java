package org.mcpttss.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Field;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;

/** One call or subscription, as the messages of both sides have shaped it. */
final class Dialog {
    private static final Set<String> OF_SESSION = Set.of("INVITE", "UPDATE");

    /** The request that began it. */
    final Transaction opener;

    final Floor floor = new Floor();
    private State state;
    private boolean released;
    private long ssSequence;

    /**
     * A dialog at one moment. What is not known yet is empty, or -1.
     *
     * @param route as the UE must send it
     */
    record State(String callId, Party ue, Party ss, List<String> route, long ueSequence) {}

    /**
     * One end.
     *
     * @param sdp the last that it sent
     */
    record Party(
            String uri,
            String tag,
            String contact,
            @Nullable Field sdp) {
        Party after(SipMessage message, String newTag, boolean refreshesTarget) {
            String target =
                    refreshesTarget && SipUri.isUri(message.value("Contact")) ? message.value("Contact") : contact;
            return new Party(
                    uri, tag.isEmpty() ? newTag : tag, target, message.sdp().orElse(sdp));
        }
    }

    Dialog(Transaction opener) {
        this.opener = opener;
        SipMessage request = opener.request;
        Party caller = new Party(request.value("From"), request.fromTag(), "", null);
        Party called = new Party(request.value("To"), "", "", null);
        state = opener.fromUe
                ? new State(request.callId(), caller, called, List.of(), -1)
                : new State(request.callId(), called, caller, recordRoute(request), -1);
    }

    boolean isCall() {
        return opener.isInvite();
    }

    /** Whether it is a subscription of the UE that the steps have taken and not ended. */
    boolean isSubscribed() {
        return opener.request.is("SUBSCRIBE") && opener.fromUe && !opener.background && isUp();
    }

    State state() {
        return state;
    }

    long nextSsSequence() {
        return ssSequence + 1;
    }

    /** Answered with a 2xx and not yet released. */
    boolean isUp() {
        return opener.succeeded() && !released;
    }

    void follow(SipMessage message, boolean fromUe, @Nullable Transaction transaction) {
        boolean refreshesTarget = message.status() < 300
                && (isCall()
                        ? OF_SESSION.contains(message.sequenceMethod())
                        : message.isRequest() || opener.equals(transaction));
        String tag = message.status() > 100 && opener.equals(transaction) ? message.toTag() : "";
        boolean counts = message.isRequest() && !message.is("ACK") && !message.is("CANCEL");
        List<String> route = state.route();
        if (!fromUe && !tag.isEmpty() && message.status() < 300) {
            route = new ArrayList<>(recordRoute(message));
            Collections.reverse(route);
        }
        if (counts && !fromUe) {
            ssSequence = message.sequence();
        }
        released |= isCall() ? message.is("BYE") : endsSubscription(message);
        if (message.isRequest() == fromUe) {
            message.sdp().ifPresent(sdp -> floor.negotiated(sdp, fromUe));
        }
        state = new State(
                state.callId(),
                fromUe ? state.ue().after(message, tag, refreshesTarget) : state.ue(),
                fromUe ? state.ss() : state.ss().after(message, tag, refreshesTarget),
                route,
                counts && fromUe ? message.sequence() : state.ueSequence());
    }

    private static boolean endsSubscription(SipMessage message) {
        return message.value("Subscription-State").equalsIgnoreCase("terminated")
                || (message.is("SUBSCRIBE") && message.value("Expires").equals("0"));
    }

    private static List<String> recordRoute(SipMessage message) {
        return message.root().all("Record-Route").stream().map(Field::value).toList();
    }
}
