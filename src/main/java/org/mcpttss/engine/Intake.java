package org.mcpttss.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Message;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.http.HttpDecoder;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.mcpttss.server.Background;
import org.mcpttss.table.Deviation;

/** Sorts each packet: traces it, sets aside what consumes no step, and passes the rest on to the steps. */
final class Intake {
    static final int MOST_MESSAGES = 10_000;
    private static final long MOST_BYTES = 16L << 20;

    private static final int MOST_TRACED_STRANGERS = 100;

    private final Stage stage;
    private final Optional<Simulator> simulator;
    private final UserSteps user;
    private final Watches watches;
    private final SendSteps sends;
    private final Dispatcher dispatcher;
    private final MediaIntake media;
    private final Optional<OffNetworkIntake> offNetwork;
    private final Set<Integer> uePorts = new HashSet<>();
    private final Set<Deviation> warned = new HashSet<>();
    private @Nullable String ueHost;
    private int messages;
    private int serverMessages;
    private long bytes;
    private int strangers;
    private boolean judging = true;

    Intake(Stage stage, Optional<Simulator> simulator, UserSteps user, Watches watches, SendSteps sends) {
        this.stage = stage;
        this.simulator = simulator;
        this.user = user;
        this.watches = watches;
        this.sends = sends;
        this.dispatcher = new Dispatcher(stage, watches);
        this.media = new MediaIntake(stage, simulator, watches, sends, dispatcher, this::unexpected);
        this.offNetwork = stage.offNetwork.map(link -> new OffNetworkIntake(
                stage, simulator.flatMap(live -> live.others), watches, sends, dispatcher, this::unexpected));
        Endpoint address = stage.setup.profile().ue().address();
        this.ueHost = address == null ? null : address.host();
    }

    /** The steps are over; what comes now is only traced. */
    void stopJudging() {
        judging = false;
    }

    private boolean judging() {
        return judging && !stage.scorecard.stopped();
    }

    void accept(Event.Traffic traffic) {
        Packet packet = traffic.packet();
        if (packet.protocol().equals("http")) {
            http(packet, traffic.fromSs());
        } else if (!packet.protocol().equals("sip")) {
            offNetwork.ifPresentOrElse(
                    link -> offNetwork(link, packet, traffic.fromSs()), () -> media(packet, traffic.fromSs()));
        } else if (traffic.fromSs() && stage.ports.foreign() && ++serverMessages > MOST_MESSAGES) {
            beyondLimit("The server in the capture sent more than the " + MOST_MESSAGES
                    + " messages that a case can hold.");
        } else if (traffic.fromSs()) {
            fromSs(packet);
        } else if (ueHost != null && !ueHost.equals(packet.from().host())) {
            stranger(packet, stage.ports.decode(packet.bytes()).summary());
        } else if (isTooMuch(packet)) {
            return;
        } else if (SipDecoder.isKeepAlive(packet.bytes())) {
            stage.trace.packet(TraceEntry.Kind.FROM_UE, packet, "keep-alive", "keep-alive");
            simulator.ifPresent(live -> live.keepAlive(packet));
        } else {
            fromUe(packet, stage.ports.decode(packet.bytes()));
        }
    }

    /** The packet is dropped, so the trace gets a note in its place, or a recording would not show why the case ended. */
    private void flooded(String reason) {
        if (judging()) {
            stage.trace.note(TraceEntry.Kind.HARNESS, null, reason, Notes.of(new Event.Stopped(reason)));
            beyondLimit(reason);
        }
    }

    private void beyondLimit(String reason) {
        if (judging()) {
            stage.scorecard.stop(watches.current(), Verdict.INCONC, reason);
        }
    }

    private void stranger(Packet packet, String summary) {
        if (++strangers <= MOST_TRACED_STRANGERS && packet.bytes().length() <= 0xFFFF) {
            stage.trace.packet(TraceEntry.Kind.STRANGER, packet, summary, "not from the UE");
            stage.scorecard.notChecked(
                    "Traffic from " + packet.from() + " was not judged: it is not the UE's address.");
        }
    }

    private void fromSs(Packet packet) {
        if (SipDecoder.isKeepAlive(packet.bytes())) {
            stage.trace.packet(TraceEntry.Kind.TO_UE, packet, "keep-alive", "keep-alive");
            return;
        }
        SipMessage sip = stage.ports.decode(packet.bytes());
        boolean copy = stage.ledger.original(sip, false).isPresent();
        int index = stage.trace.packet(
                TraceEntry.Kind.TO_UE, packet, sip.summary(), copy ? "retransmission" : judging() ? "" : "postamble");
        if (!copy) {
            Seen seen = stage.ledger.enter(index, stage.timeline.now(), packet, sip, false);
            if (seen.transaction() != null && isOfNetwork(seen)) {
                seen.transaction().background = true;
            }
            if (judging() && (seen.transaction() == null || !seen.transaction().background)) {
                sends.sent(seen);
            }
        }
    }

    /** Whether the SS's message is a request that its network has made, and no step. */
    private boolean isOfNetwork(Seen seen) {
        SipMessage sip = seen.sip();
        Dialog dialog = seen.dialog();
        if (!sip.is("NOTIFY") && !sip.is("OPTIONS") && (!sip.is("MESSAGE") || stage.ports.foreign())) {
            return false;
        } else if (dialog != null && dialog.opener.background) {
            return true;
        }
        return judging() ? !sends.awaits(seen, stage.ports.foreign()) : dialog == null;
    }

    private void fromUe(Packet packet, SipMessage sip) {
        boolean readable = sip.isReadable();
        if (ueHost == null ? !readable : isNeighbour(packet, sip)) {
            stranger(packet, sip.summary());
            return;
        }
        ueHost = packet.from().host();
        uePorts.add(packet.from().port());
        Optional<Seen> original = readable ? stage.ledger.original(sip, true) : Optional.empty();
        int index = stage.trace.packet(
                TraceEntry.Kind.FROM_UE, packet, sip.summary(), original.isPresent() ? "retransmission" : "");
        if (original.isPresent()) {
            simulator.ifPresent(live -> live.heard(original.get(), packet, true));
            return;
        }
        boolean leftover = readable && stage.ledger.isLeftover(sip, stage.setup.leftovers());
        Seen seen = stage.ledger.enter(index, stage.timeline.now(), packet, sip, true);
        simulator.ifPresent(live -> live.heard(seen, packet, false));
        Optional<Defect> limit = sip.message().limitPassed();
        Optional<String> background = backgroundKind(sip);
        if (background.isPresent()
                && (!judging() || leftover || user.resetting() || Background.isForOtherService(sip))) {
            setAside(seen, background.get(), Simulator::answerBackground);
        } else if (!judging()) {
            stage.trace.annotate(index, "postamble");
        } else if (leftover) {
            setAside(seen, "left over from the case before", Simulator::dismiss);
        } else if (Seals.unopened(packet).isPresent()) {
            beyondLimit(Seals.unopened(packet).orElseThrow());
        } else if (limit.isPresent()) {
            beyondLimit("The UE's " + sip.kind() + " was not judged: mcptt-ss reads "
                    + limit.get().expected() + ".");
        } else {
            route(seen);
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

    private static Optional<String> backgroundKind(SipMessage sip) {
        return sip.isRequest() && !sip.is("ACK") ? Background.kind(sip) : Optional.empty();
    }

    private void route(Seen seen) {
        SipMessage sip = seen.sip();
        Transaction transaction = seen.transaction();
        Optional<String> background = backgroundKind(sip);
        // The network may have sent its request before the case began.
        if (transaction == null
                ? sip.isResponse() && sip.sequenceMethod().equals("NOTIFY") && !dispatcher.isAttempt(seen)
                : transaction.background) {
            stage.trace.annotate(seen.index(), "background");
        } else if (background.isPresent() && !dispatcher.isAwaited(seen) && !dispatcher.isAttempt(seen)) {
            setAside(seen, background.get(), Simulator::answerBackground);
            judgeSeal(seen.packet(), sip.message(), seen.index());
        } else if (sip.status() == 100 && !dispatcher.isAwaited(seen)) {
            stage.trace.annotate(seen.index(), "consumes no step");
        } else if (user.resetting()) {
            setAside(seen, "before the case began", Simulator::dismiss);
        } else if ((sends.hasStrayed() && !dispatcher.isAwaited(seen))
                || dispatcher.dispatch(seen) == Dispatcher.Outcome.UNEXPECTED) {
            unexpected(seen);
        }
    }

    /** Protection is owed whether or not a step awaits the packet. */
    private void judgeSeal(Packet packet, @Nullable Message clear, int index) {
        List<Deviation> deviations = Seals.deviations(packet, clear);
        if (!deviations.isEmpty()) {
            stage.scorecard.judge(watches.current(), deviations, index);
        }
    }

    private void setAside(Seen seen, String note, BiConsumer<Simulator, Transaction> answer) {
        stage.trace.annotate(seen.index(), note);
        Transaction transaction = seen.transaction();
        if (transaction != null && seen.sip().isRequest() && !seen.sip().is("ACK")) {
            transaction.background = true;
            simulator.ifPresent(live -> answer.accept(live, transaction));
        }
    }

    private void unexpected(Seen seen) {
        Optional<String> departure = sends.departure();
        if (departure.isPresent()) {
            stage.scorecard.stop(
                    watches.current(), Verdict.INCONC, "The server in the capture " + departure.get() + ".");
        } else {
            dispatcher.refuse(seen);
        }
    }

    /** Gives the messages that came early to the steps that have opened since. */
    void retryHeld() {
        for (Optional<Seen> stray = dispatcher.retry(); stray.isPresent() && judging(); stray = dispatcher.retry()) {
            unexpected(stray.get());
        }
    }

    /** A packet whose protection has a flaw; false if the case can go on with it. */
    private boolean stopsAtSeal(Packet packet) {
        Seals.unopened(packet).ifPresent(this::beyondLimit);
        List<Deviation> deviations = Seals.deviations(packet, null);
        if (deviations.stream().anyMatch(stage.scorecard::fails)) {
            int index = stage.trace.packet(
                    TraceEntry.Kind.FROM_UE, packet, RtpCodec.isRtcp(packet.bytes()) ? "RTCP" : "RTP", "");
            stage.trace.assign(index, watches.current().label());
            stage.scorecard.judge(watches.current(), deviations, index);
            return true;
        }
        // A waived flaw would come again with every packet.
        deviations.stream()
                .filter(warned::add)
                .forEach(one -> stage.scorecard.judge(watches.current(), List.of(one), null));
        return false;
    }

    private void media(Packet packet, boolean fromSs) {
        if (!fromSs
                && packet.seal() != null
                && judging()
                && !user.resetting()
                && (packet.from().host().equals(ueHost) || media.isFromDeclaredHost(packet))
                && stopsAtSeal(packet)) {
            return;
        }
        List<Message> floor = MediaIntake.floorMessages(packet);
        if (floor.isEmpty()) {
            media.media(packet, fromSs, judging() ? ueHost : null);
        } else if (!fromSs
                && ueHost != null
                && !ueHost.equals(packet.from().host())
                && !media.isFromDeclaredHost(packet)) {
            stranger(packet, FloorDecoder.summary(floor.get(0)));
        } else if (!isTooMuch(packet)) {
            media.floor(packet, floor, fromSs, judging());
        }
    }

    private void offNetwork(OffNetworkIntake link, Packet packet, boolean fromSs) {
        List<Message> control = OffNetworkIntake.messages(packet);
        boolean inSteps = judging() && !user.resetting();
        if (!fromSs && !link.isFromUe(packet)) {
            stranger(packet, packet.protocol().toUpperCase(Locale.ROOT));
        } else if (control.isEmpty()) {
            link.media(packet, fromSs, inSteps);
        } else if (!isTooMuch(packet)) {
            link.control(packet, control, fromSs, inSteps);
        }
    }

    /** The network has answered already, so a request that no step awaits consumes none. */
    private void http(Packet packet, boolean fromSs) {
        if (isTooMuch(packet)) {
            return;
        }
        int index = stage.trace.packet(
                fromSs ? TraceEntry.Kind.TO_UE : TraceEntry.Kind.FROM_UE,
                packet,
                HttpTraffic.summary(packet),
                "background");
        if (!fromSs && judging() && !user.resetting() && stage.board.hasHttpSteps()) {
            Seen seen = new Seen(
                    index,
                    stage.timeline.now(),
                    packet,
                    new SipMessage(HttpDecoder.decode(packet.bytes())),
                    null,
                    null,
                    null);
            if (dispatcher.isAwaited(seen)) {
                dispatcher.dispatch(seen);
            }
        }
    }

    private boolean isTooMuch(Packet packet) {
        boolean much = ++messages > MOST_MESSAGES || (bytes += packet.bytes().length()) > MOST_BYTES;
        if (much) {
            flooded("The UE sent more than the " + MOST_MESSAGES + " messages or " + (MOST_BYTES >> 20)
                    + " MiB that a case can hold.");
        }
        return much;
    }
}
