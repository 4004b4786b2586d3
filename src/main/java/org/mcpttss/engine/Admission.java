package org.mcpttss.engine;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;

/** Decides whether a packet is judged at all: it must be the UE's, within the limits, and come while the steps run. */
final class Admission {
    static final int MOST_MESSAGES = 10_000;
    private static final long MOST_BYTES = 16L << 20;
    private static final int MOST_TRACED_STRANGERS = 100;

    private final Stage stage;
    private final Watches watches;
    private final Set<Integer> uePorts = new HashSet<>();
    private @Nullable String ueHost;
    private int messages;
    private int serverMessages;
    private long bytes;
    private int strangers;
    private boolean judging = true;

    Admission(Stage stage, Watches watches) {
        this.stage = stage;
        this.watches = watches;
        Endpoint address = stage.setup.profile().ue().address();
        this.ueHost = address == null ? null : address.host();
    }

    /** Null until the UE has shown itself, if the profile has no address. */
    @Nullable
    String ueHost() {
        return ueHost;
    }

    boolean isFromOtherHost(Packet packet) {
        return ueHost != null && !ueHost.equals(packet.from().host());
    }

    /** Whether SIP that is not from another host is the UE's. The first that is readable says where the UE is. */
    boolean admits(Packet packet, SipMessage sip) {
        if (ueHost == null ? !sip.isReadable() : isNeighbour(packet, sip)) {
            stranger(packet, sip.summary());
            return false;
        }
        ueHost = packet.from().host();
        uePorts.add(packet.from().port());
        return true;
    }

    /** Counts a message of the server in a capture. */
    boolean isTooMuchOfServer() {
        boolean much = stage.ports.foreign() && ++serverMessages > MOST_MESSAGES;
        if (much) {
            beyondLimit("The server in the capture sent more than the " + MOST_MESSAGES
                    + " messages that a case can hold.");
        }
        return much;
    }

    /** The steps are over; what comes now is only traced. */
    void stopJudging() {
        judging = false;
    }

    boolean judging() {
        return judging && !stage.scorecard.stopped();
    }

    boolean isTooMuch(Packet packet) {
        boolean much = ++messages > MOST_MESSAGES || (bytes += packet.bytes().length()) > MOST_BYTES;
        if (much) {
            flooded("The UE sent more than the " + MOST_MESSAGES + " messages or " + (MOST_BYTES >> 20)
                    + " MiB that a case can hold.");
        }
        return much;
    }

    /** The packet is dropped, so the trace gets a note in its place, or a recording would not show why the case ended. */
    private void flooded(String reason) {
        if (judging()) {
            stage.trace.note(TraceEntry.Kind.HARNESS, null, reason, Notes.of(new Event.Stopped(reason)));
            beyondLimit(reason);
        }
    }

    void beyondLimit(String reason) {
        if (judging()) {
            stage.scorecard.stop(watches.current(), Verdict.INCONC, reason);
        }
    }

    void stranger(Packet packet, String summary) {
        if (++strangers <= MOST_TRACED_STRANGERS && packet.bytes().length() <= 0xFFFF) {
            stage.trace.packet(TraceEntry.Kind.STRANGER, packet, summary, "not from the UE");
            stage.scorecard.notChecked(
                    "Traffic from " + packet.from() + " was not judged: it is not the UE's address.");
        }
    }

    /** A UE may send from any port, so another program on its host is known by showing no sign of being the UE. */
    private boolean isNeighbour(Packet packet, SipMessage sip) {
        Profile.Ue ue = stage.setup.profile().ue();
        Endpoint address = ue.address();
        if (address == null
                || stage.ports.foreign()
                || !packet.transport().equals("udp")
                || packet.from().equals(address)
                || uePorts.contains(packet.from().port())) {
            return false;
        }
        return !sip.piece("Via", "port").equals(String.valueOf(address.port()))
                && !SipUri.equivalent(ue.publicId(), sip.value("From"))
                && !SipUri.equivalent(ue.mcpttId(), sip.value("From"))
                && stage.ledger.transactions().stream()
                        .noneMatch(known -> known.request.callId().equals(sip.callId()));
    }
}
