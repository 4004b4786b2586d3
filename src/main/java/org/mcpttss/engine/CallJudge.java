package org.mcpttss.engine;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Message;
import org.mcpttss.message.Text;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.floor.FloorType;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Origin;
import org.mcpttss.result.Packet;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.mcpttss.server.Background;
import org.mcpttss.table.Deviation;
import org.mcpttss.table.MessageTable;
import org.mcpttss.table.Reference;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.DefaultTables;
import org.mcpttss.testcase.Phase;

/** Judges the messages of one Call-ID with no case to follow: each against the default table for its kind. */
public final class CallJudge {
    private static final Origin ORIGIN = new Origin("derived", "the default message tables");

    private final DefaultTables tables;
    private final Setup setup;
    private final boolean whole;
    private final boolean keepWhole;
    private final Instant started;
    private final Ledger ledger = new Ledger();
    private final List<TraceEntry> trace = new ArrayList<>();
    private final List<StepResult> steps = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Set<String> notChecked = new LinkedHashSet<>();

    /** The server's floor messages that still wait for their acknowledgement. */
    private final Deque<SipMessage> toAcknowledge = new ArrayDeque<>(0);

    private String title = "";
    private boolean openedWithoutTable;
    private int checked;
    private @Nullable String doubt;

    /**
     * Starts a call.
     *
     * @param whole false if the capture is known to lack messages, so that a jump in CSeq proves nothing
     * @param keepWhole false to leave out the steps and messages if the call passes with no finding
     */
    public CallJudge(DefaultTables tables, Setup setup, boolean whole, boolean keepWhole, Instant started) {
        this.keepWhole = keepWhole;
        this.tables = tables;
        this.setup = setup;
        this.whole = whole;
        this.started = started;
    }

    /** Takes the call's next message. */
    public void add(long micros, Packet packet, boolean fromUe) {
        if (!fromUe
                && !trace.isEmpty()
                && ledger.dialogs().isEmpty()
                && packet.bytes().startsWith("SIP/2.0 ")) {
            // Outside a call no message of the UE depends on the server's response, so its first line is enough.
            String text = packet.bytes().toString();
            String status = text.substring("SIP/2.0 ".length(), Text.find(text, '\n', 0, text.length()))
                    .strip();
            trace.add(new TraceEntry(micros, TraceEntry.Kind.TO_UE, Text.excerpt(status), null, "", packet, null));
            return;
        }
        // The UE's answer to a MESSAGE depends only on its headers; the body just names it in a ladder.
        boolean unread = !fromUe && !keepWhole && packet.bytes().startsWith("MESSAGE ");
        SipMessage sip = unread ? SipDecoder.decodeHeaders(packet.bytes()) : SipDecoder.decode(packet.bytes());
        boolean copy = sip.isReadable() && ledger.original(sip, fromUe).isPresent();
        String label = fromUe && !copy ? nextLabel() : null;
        if (title.isEmpty()) {
            title = sip.summary() + (fromUe ? " from" : " to") + " the client, Call-ID " + Text.excerpt(sip.callId());
        }
        TraceEntry.Kind kind = fromUe ? TraceEntry.Kind.FROM_UE : TraceEntry.Kind.TO_UE;
        trace.add(new TraceEntry(micros, kind, sip.summary(), label, copy ? "retransmission" : "", packet, null));
        if (!copy) {
            Seen seen = ledger.enter(trace.size() - 1, micros, packet, sip, fromUe);
            if (label != null) {
                judge(seen, label);
            }
        }
    }

    /** Takes a datagram with floor messages of either side. */
    public void addFloor(long micros, Packet packet, boolean fromUe) {
        List<Message> messages = FloorDecoder.decode(packet.bytes());
        if (messages.isEmpty() && fromUe) {
            judgeSealed(micros, packet);
        }
        for (Message message : messages) {
            Seen seen = traced(micros, packet, message, fromUe);
            if (!fromUe) {
                boolean asks = FloorDecoder.fields(message)
                        .valueOf(FloorDecoder.ACK_REQUIRED)
                        .equals("true");
                FloorDecoder.type(message)
                        .filter(type -> asks || type.isOfSession())
                        .ifPresent(type -> toAcknowledge.add(seen.sip()));
            } else {
                judgeFloor(seen, nextLabel());
            }
        }
    }

    /** A packet to the floor control port that shows no floor message, perhaps because it would not open. */
    private void judgeSealed(long micros, Packet packet) {
        Seals.unopened(packet).ifPresent(this::lacks);
        List<Deviation> deviations = Seals.deviations(packet, null);
        if (!deviations.isEmpty()) {
            String label = nextLabel();
            trace.add(new TraceEntry(micros, TraceEntry.Kind.FROM_UE, "SRTCP", label, "", packet, null));
            record(trace.size() - 1, "SRTCP", label, Optional.empty(), deviations);
        }
    }

    /** Takes a MONP or floor datagram of a call that has no server. */
    public void addOffNetwork(long micros, Packet packet, boolean fromUe) {
        for (Message message : OffNetworkIntake.messages(packet)) {
            Seen seen = traced(micros, packet, message, fromUe);
            title = title.isEmpty() ? seen.summary() + (fromUe ? " from" : " to") + " the client" : title;
            if (fromUe) {
                Optional<MessageTable> table = tables.tableFor(seen.sip(), DefaultTables.Place.OFF_NETWORK);
                List<Deviation> deviations = new ArrayList<>(
                        table.map(found -> found.check(message, Values.NONE)).orElseGet(() -> untabled(seen)));
                deviations.addAll(OffNetworkIntake.misdirected(packet, message));
                record(seen, nextLabel(), table, deviations);
            }
        }
    }

    private Seen traced(long micros, Packet packet, Message message, boolean fromUe) {
        Seen seen = new Seen(trace.size(), micros, packet, new SipMessage(message), null, null, null);
        TraceEntry.Kind kind = fromUe ? TraceEntry.Kind.FROM_UE : TraceEntry.Kind.TO_UE;
        trace.add(new TraceEntry(micros, kind, seen.summary(), fromUe ? nextLabel() : null, "", packet, null));
        return seen;
    }

    private String nextLabel() {
        return String.valueOf(steps.size() + 1);
    }

    private void judgeFloor(Seen seen, String label) {
        boolean acknowledges = FloorDecoder.type(seen.message())
                .filter(FloorType::isAcknowledgement)
                .isPresent();
        String named = FloorDecoder.fields(seen.message()).valueOf(FloorDecoder.MESSAGE_TYPE);
        // An acknowledgement may cross the next message that asks for one, or follow a lost one.
        SipMessage asking = !acknowledges
                ? null
                : toAcknowledge.stream()
                        .filter(one -> FloorDecoder.fields(one.message())
                                .valueOf(FloorDecoder.TYPE)
                                .equals(named))
                        .findFirst()
                        .orElse(toAcknowledge.peekLast());
        Optional<MessageTable> table = tables.tableFor(seen.sip(), DefaultTables.Place.IN_DIALOG);
        List<Deviation> deviations = new ArrayList<>(
                table.map(found -> found.check(seen.message(), new MessageValues(asking, null, seen, started)))
                        .orElseGet(() -> untabled(seen)));
        if (acknowledges && asking == null) {
            deviations.add(MediaIntake.unaskedAcknowledgement(seen.message()));
        }
        toAcknowledge.remove(asking);
        deviations.addAll(0, Seals.deviations(seen.packet(), null));
        record(seen, label, table, deviations);
    }

    private List<Deviation> untabled(Seen seen) {
        notChecked.add(seen.summary() + " has no default table yet, so only its syntax was checked.");
        openedWithoutTable |= seen.index() == 0;
        return MessageTable.defects(seen.message());
    }

    /** The capture has only a piece of one of this call's messages. */
    public void lacks(String why) {
        title = title.isEmpty() ? "A message that the capture does not hold whole" : title;
        doubt = why;
        notChecked.add(why);
    }

    private void judge(Seen seen, String label) {
        SipMessage sip = seen.sip();
        Optional<Defect> limit = sip.message().limitPassed();
        Transaction related = sip.is("CANCEL") && seen.transaction() != null
                ? ledger.cancelledBy(seen.transaction()).orElse(null)
                : sip.isResponse() || sip.is("ACK") ? seen.transaction() : null;
        Optional<String> unopened = Seals.unopened(seen.packet());
        Optional<MessageTable> table =
                limit.isPresent() || unopened.isPresent() ? Optional.empty() : tableFor(sip, related);
        List<Deviation> deviations =
                new ArrayList<>(unopened.isPresent() ? List.of() : Seals.deviations(seen.packet(), sip.message()));
        if (unopened.isPresent()) {
            lacks(unopened.get());
        } else if (Seals.hidesContent(seen.packet())) {
            notChecked.add("Message " + label + " could not be decrypted, so only its protection was checked.");
        } else if (limit.isPresent()) {
            lacks("Message " + label + " was not judged: mcptt-ss reads "
                    + limit.get().expected() + ".");
        } else if (table.isPresent()) {
            Values known = new MessageValues(related == null ? null : related.request, seen.before(), seen, started);
            deviations.addAll(table.get()
                    .check(
                            sip.message(),
                            reference -> !whole && reference == Reference.State.DIALOG_NEXT_CSEQ
                                    ? Optional.empty()
                                    : known.resolve(reference)));
            Watches.reusedBranch(seen).ifPresent(deviations::add);
        } else {
            deviations.addAll(untabled(seen));
        }
        record(seen, label, table, deviations);
    }

    private void record(Seen seen, String label, Optional<MessageTable> table, List<Deviation> deviations) {
        record(seen.index(), seen.isSip() ? "SIP " + seen.sip().kind() : seen.summary(), label, table, deviations);
    }

    /** @param index the message's place in the trace */
    private void record(
            int index, String kind, String label, Optional<MessageTable> table, List<Deviation> deviations) {
        TraceEntry entry = trace.get(index);
        List<Finding> found = Scorecard.findings(deviations, "", label, index, setup);
        findings.addAll(found);
        Verdict verdict = !found.isEmpty() && found.stream().anyMatch(Finding::fails)
                ? Verdict.FAIL
                : table.isPresent() ? Verdict.PASS : Verdict.SKIPPED;
        int checks = table.map(one -> one.rows().size()).orElse(0);
        checked += checks > 0 ? 1 : 0;
        steps.add(new StepResult(
                label,
                Phase.BODY.word(),
                "The UE sends " + entry.summary() + ".",
                "-->",
                kind,
                null,
                checks > 0 ? "P" : "",
                verdict,
                table.isPresent() ? "" : "not checked",
                entry.micros(),
                entry.micros(),
                checks,
                table.map(MessageTable::name).orElse("")));
    }

    private Optional<MessageTable> tableFor(SipMessage sip, @Nullable Transaction related) {
        if (sip.isResponse() && sip.sequenceMethod().equals("INVITE") && sip.status() < 300) {
            // Without its INVITE nobody knows whether this starts a call, or whether that is an MCPTT call.
            if (related == null
                    || (related.request.toTag().isEmpty()
                            && related.request.root().first("mcptt-info").isEmpty())) {
                return Optional.empty();
            }
        }
        if (!sip.isReadable() || (sip.isRequest() && Background.isForOtherService(sip))) {
            return Optional.empty();
        }
        boolean inDialog = sip.isRequest()
                ? !sip.toTag().isEmpty() || sip.is("CANCEL") || sip.is("BYE")
                : related != null && !related.request.toTag().isEmpty();
        boolean toFailure = sip.is("ACK") && related != null && related.finalResponse != null && !related.succeeded();
        if (sip.is("ACK") && (related == null || related.finalResponse == null)) {
            return Optional.empty();
        }
        return tables.tableFor(
                sip,
                toFailure
                        ? DefaultTables.Place.ACK_TO_FAILURE
                        : inDialog ? DefaultTables.Place.IN_DIALOG : DefaultTables.Place.OUTSIDE_DIALOG);
    }

    public CaseResult result(String id) {
        Optional<Finding> first = findings.isEmpty()
                ? Optional.empty()
                : findings.stream().filter(Finding::fails).findFirst();
        Verdict verdict = Verdict.PASS;
        String reason = checked == 1
                ? "Its one checked message has no fault."
                : "Its " + checked + " checked messages have no fault.";
        if (first.isPresent()) {
            verdict = Verdict.FAIL;
            reason = Scorecard.sentence(findings);
        } else if (doubt != null) {
            verdict = Verdict.INCONC;
            reason = doubt;
        } else if (checked == 0 || openedWithoutTable) {
            verdict = Verdict.SKIPPED;
            reason = steps.isEmpty() ? "The client sent nothing in it." : "There is no default table for it yet.";
        }
        boolean brief = !keepWhole && verdict == Verdict.PASS && findings.isEmpty();
        return new CaseResult(
                id,
                title,
                ORIGIN,
                verdict,
                first.map(Finding::step).orElse(null),
                reason,
                Map.of(),
                Map.of(),
                List.copyOf(findings),
                List.copyOf(notChecked),
                started,
                trace.isEmpty() ? 0 : trace.get(trace.size() - 1).micros() / 1000,
                brief ? List.of() : List.copyOf(steps),
                brief ? List.of() : List.copyOf(trace));
    }
}
