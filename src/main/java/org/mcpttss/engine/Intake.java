package org.mcpttss.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.mcpttss.message.Message;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.http.HttpDecoder;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Packet;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.mcpttss.table.Deviation;

/** Hands each packet to the intake of its protocol. */
final class Intake {
    private final Stage stage;
    private final UserSteps user;
    private final Watches watches;
    private final SendSteps sends;
    private final Admission admission;
    private final Dispatcher dispatcher;
    private final SipIntake sip;
    private final MediaIntake media;
    private final Optional<OffNetworkIntake> offNetwork;
    private final Set<Deviation> warned = new HashSet<>();

    Intake(Stage stage, Optional<Simulator> simulator, UserSteps user, Watches watches, SendSteps sends) {
        this.stage = stage;
        this.user = user;
        this.watches = watches;
        this.sends = sends;
        this.admission = new Admission(stage, watches);
        this.dispatcher = new Dispatcher(stage, watches);
        this.sip = new SipIntake(stage, simulator, admission, user, sends, dispatcher, this::unexpected);
        this.media = new MediaIntake(stage, simulator, watches, sends, dispatcher, this::unexpected);
        this.offNetwork = stage.offNetwork.map(link -> new OffNetworkIntake(
                stage, simulator.flatMap(live -> live.others), watches, sends, dispatcher, this::unexpected));
    }

    void stopJudging() {
        admission.stopJudging();
    }

    void accept(Event.Traffic traffic) {
        Packet packet = traffic.packet();
        switch (packet.protocol()) {
            case "sip" -> sip.accept(packet, traffic.fromSs());
            case "http" -> http(packet, traffic.fromSs());
            default ->
                offNetwork.ifPresentOrElse(
                        link -> offNetwork(link, packet, traffic.fromSs()), () -> media(packet, traffic.fromSs()));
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
        for (Optional<Seen> stray = dispatcher.retry();
                stray.isPresent() && admission.judging();
                stray = dispatcher.retry()) {
            unexpected(stray.get());
        }
    }

    /** A packet whose protection has a flaw; false if the case can go on with it. */
    private boolean stopsAtSeal(Packet packet) {
        Seals.unopened(packet).ifPresent(admission::beyondLimit);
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
                && admission.judging()
                && !user.resetting()
                && (packet.from().host().equals(admission.ueHost()) || media.isFromDeclaredHost(packet))
                && stopsAtSeal(packet)) {
            return;
        }
        List<Message> floor = MediaIntake.floorMessages(packet);
        if (floor.isEmpty()) {
            media.media(packet, fromSs, admission.judging() ? admission.ueHost() : null);
        } else if (!fromSs && admission.isFromOtherHost(packet) && !media.isFromDeclaredHost(packet)) {
            admission.stranger(packet, FloorDecoder.summary(floor.get(0)));
        } else if (!admission.isTooMuch(packet)) {
            media.floor(packet, floor, fromSs, admission.judging());
        }
    }

    private void offNetwork(OffNetworkIntake link, Packet packet, boolean fromSs) {
        List<Message> control = OffNetworkIntake.messages(packet);
        boolean inSteps = admission.judging() && !user.resetting();
        if (!fromSs && !link.isFromUe(packet)) {
            admission.stranger(packet, packet.protocol().toUpperCase(Locale.ROOT));
        } else if (control.isEmpty()) {
            link.media(packet, fromSs, inSteps);
        } else if (!admission.isTooMuch(packet)) {
            link.control(packet, control, fromSs, inSteps);
        }
    }

    /** The network has answered already, so a request that no step awaits consumes none. */
    private void http(Packet packet, boolean fromSs) {
        if (admission.isTooMuch(packet)) {
            return;
        }
        int index = stage.trace.packet(
                fromSs ? TraceEntry.Kind.TO_UE : TraceEntry.Kind.FROM_UE,
                packet,
                HttpTraffic.summary(packet),
                "background");
        if (!fromSs && admission.judging() && !user.resetting() && stage.board.hasHttpSteps()) {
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
}
