package org.mcpttss.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.mcpttss.message.Defect;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Packet;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.server.Background;
import org.mcpttss.table.Deviation;

/** Traces each SIP message, sets aside what consumes no step, and passes the rest on to the steps. */
final class SipIntake {
    private final Stage stage;
    private final Optional<Simulator> simulator;
    private final Admission admission;
    private final UserSteps user;
    private final SendSteps sends;
    private final Dispatcher dispatcher;
    private final Consumer<Seen> unexpected;

    SipIntake(
            Stage stage,
            Optional<Simulator> simulator,
            Admission admission,
            UserSteps user,
            SendSteps sends,
            Dispatcher dispatcher,
            Consumer<Seen> unexpected) {
        this.stage = stage;
        this.simulator = simulator;
        this.admission = admission;
        this.user = user;
        this.sends = sends;
        this.dispatcher = dispatcher;
        this.unexpected = unexpected;
    }

    void accept(Packet packet, boolean fromSs) {
        if (fromSs) {
            if (!admission.isTooMuchOfServer()) {
                fromSs(packet);
            }
        } else if (admission.isFromOtherHost(packet)) {
            admission.stranger(packet, stage.ports.decode(packet.bytes()).summary());
        } else if (admission.isTooMuch(packet)) {
            return;
        } else if (SipDecoder.isKeepAlive(packet.bytes())) {
            stage.trace.packet(TraceEntry.Kind.FROM_UE, packet, "keep-alive", "keep-alive");
            simulator.ifPresent(live -> live.keepAlive(packet));
        } else {
            fromUe(packet, stage.ports.decode(packet.bytes()));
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
                TraceEntry.Kind.TO_UE,
                packet,
                sip.summary(),
                copy ? "retransmission" : admission.judging() ? "" : "postamble");
        if (!copy) {
            Seen seen = stage.ledger.enter(index, stage.timeline.now(), packet, sip, false);
            if (seen.transaction() != null && isOfNetwork(seen)) {
                seen.transaction().background = true;
            }
            if (admission.judging() && (seen.transaction() == null || !seen.transaction().background)) {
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
        return admission.judging() ? !sends.awaits(seen, stage.ports.foreign()) : dialog == null;
    }

    private void fromUe(Packet packet, SipMessage sip) {
        boolean readable = sip.isReadable();
        if (!admission.admits(packet, sip)) {
            return;
        }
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
                && (!admission.judging() || leftover || user.resetting() || Background.isForOtherService(sip))) {
            setAside(seen, background.get(), Simulator::answerBackground);
        } else if (!admission.judging()) {
            stage.trace.annotate(index, "postamble");
        } else if (leftover) {
            setAside(seen, "left over from the case before", Simulator::dismiss);
        } else if (Seals.unopened(packet).isPresent()) {
            admission.beyondLimit(Seals.unopened(packet).orElseThrow());
        } else if (limit.isPresent()) {
            admission.beyondLimit("The UE's " + sip.kind() + " was not judged: mcptt-ss reads "
                    + limit.get().expected() + ".");
        } else {
            route(seen);
        }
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
            passBy(seen, background.get(), Simulator::answerBackground);
        } else if (Background.isLocationReport(sip) && !stage.board.hasLocationSteps()) {
            // The client may still follow a configuration that it got before this case.
            passBy(seen, "location report", (live, report) -> live.answer(report, 200, List.of()));
        } else if (sip.status() == 100 && !dispatcher.isAwaited(seen)) {
            stage.trace.annotate(seen.index(), "consumes no step");
        } else if (user.resetting()) {
            setAside(seen, "before the case began", Simulator::dismiss);
        } else if ((sends.hasStrayed() && !dispatcher.isAwaited(seen))
                || dispatcher.dispatch(seen) == Dispatcher.Outcome.UNEXPECTED) {
            unexpected.accept(seen);
        }
    }

    /** A request that comes among the steps and consumes none. Protection is owed all the same. */
    private void passBy(Seen seen, String note, BiConsumer<Simulator, Transaction> answer) {
        setAside(seen, note, answer);
        List<Deviation> deviations = Seals.deviations(seen.packet(), seen.message());
        if (!deviations.isEmpty()) {
            stage.scorecard.judge(dispatcher.current(), deviations, seen.index());
        }
        dispatcher.passedBy(seen);
    }

    private void setAside(Seen seen, String note, BiConsumer<Simulator, Transaction> answer) {
        stage.trace.annotate(seen.index(), note);
        Transaction transaction = seen.transaction();
        if (transaction != null && seen.sip().isRequest() && !seen.sip().is("ACK")) {
            transaction.background = true;
            simulator.ifPresent(live -> answer.accept(live, transaction));
        }
    }
}
