package org.mcpttss.testcase;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.Durations;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Level;
import org.mcpttss.table.Conditions;
import org.mcpttss.table.Matcher;
import org.mcpttss.table.MessageTable;
import org.mcpttss.table.Row;
import org.mcpttss.table.TableLibrary;

/** Reads the steps that have a message: finds each one's table, its call, and the request that it belongs to. */
final class ExchangeReader {
    /** Set on every message inside a call, but not on the INVITE that starts it or on its responses. */
    static final String IN_DIALOG = "IN-DIALOG";

    /** Set on the ACK to a failure. */
    static final String NON_2XX = "NON-2XX";

    private static final Set<String> OF_A_CALL = Set.of(
            "INVITE",
            "ACK",
            "CANCEL",
            "PRACK",
            "BYE",
            "UPDATE",
            "INFO",
            MessageTable.RTP,
            MessageTable.FLOOR,
            MessageTable.MONP);
    private static final Set<String> OF_A_SUBSCRIPTION = Set.of("SUBSCRIBE", "NOTIFY");
    private static final Set<String> OPENERS = Set.of("INVITE", "SUBSCRIBE", MessageTable.MONP);
    private static final Set<String> ABOUT_AN_INVITE = Set.of("ACK", "CANCEL", "PRACK");

    private final List<Step.Exchange> earlier = new ArrayList<>();

    private record Read(
            MessageTable table, String dialog, @Nullable String request, boolean opensDialog) {}

    Step.Send send(Mapping step, Step.Head head, Context context) {
        Read read = read(step, true, head, context);
        if (read.table().isRtp()
                && earlier.stream().noneMatch(other -> other.table().isMonp())) {
            throw step.require("send").position().error("the SS sends RTP by itself while a call is up");
        }
        if (read.table().isHttp()) {
            throw step.require("send").position().error("the network answers HTTP requests by itself");
        }
        read.table().rows().forEach(ExchangeReader::demandBuildable);
        String text = step.text("text", "The SS sends " + read.table().title() + ".");
        return remember(
                new Step.Send(head, text, read.table(), read.dialog(), read.request(), read.opensDialog()), context);
    }

    Step.Expect expect(Mapping step, Step.Head head, Step.Timing timing, Context context) {
        Read read = read(step, false, head, context);
        if (timing.packets() > 1 && (!read.table().isRtp() || head.column().equals("F"))) {
            throw step.require("packets").position().error("\"packets\" is for RTP that is expected");
        }
        boolean served = step.flag("serve", false);
        if (served
                && (read.table().isResponse() || OF_A_CALL.contains(read.table().method()))) {
            throw step.require("serve").position().error("the network answers only requests outside a call");
        }
        String title = read.table().title();
        String text = head.column().equals("F")
                ? "Check: the UE sends no " + title
                        + (timing.within() == null ? "" : " for " + Durations.text(timing.within())) + "."
                : (head.column().isEmpty() ? "The" : "Check: the") + " UE sends " + title + ".";
        return remember(
                new Step.Expect(
                        head,
                        step.text("text", text),
                        read.table(),
                        read.dialog(),
                        read.request(),
                        read.opensDialog(),
                        timing,
                        served),
                context);
    }

    private <T extends Step.Exchange> T remember(T step, Context context) {
        if (!step.head().column().equals("F") || step.head().level() != Level.MUST) {
            earlier.add(step);
            context.scope().earlierSteps().add(step.label());
        }
        return step;
    }

    private Read read(Mapping step, boolean fromSs, Step.Head head, Context context) {
        Node named = context.scope().literal(step.require(fromSs ? "send" : "expect"));
        String side = fromSs ? "ss/" : "ue/";
        boolean bare =
                named.text().matches("[1-6]\\d\\d|[A-Z]+") && !context.tables().has(named.text());
        String kind = bare ? named.text() : context.tables().kind(named);
        int status = Character.isDigit(kind.charAt(0)) ? Integer.parseInt(kind) : 0;
        String method = status == 0 ? kind : "";

        Step.Exchange request = request(step, method, fromSs, context);
        String dialog = request != null ? request.dialog() : dialogOf(step, method, context);
        boolean started = earlier.stream().anyMatch(other -> other.dialog().equals(dialog));
        boolean opens = OPENERS.contains(method) && !dialog.isEmpty() && !started;
        if (!dialog.isEmpty() && !started && !opens) {
            throw step.find("dialog").orElse(named).position().unknown("call", dialog, dialogs());
        }
        Conditions conditions = context.conditions();
        boolean referral = (status > 0 ? requireNonNull(request).table().method() : method).equals("REFER");
        if (!dialog.isEmpty()
                && !referral
                && !(status > 0 ? requireNonNull(request).opensDialog() : opens)) {
            conditions = conditions.implying(IN_DIALOG);
        }
        if (method.equals("ACK") && finalStatus(requireNonNull(request), step) >= 300) {
            conditions = conditions.implying(NON_2XX);
        }
        conditions = conditions.plus(step.list("conditions"));

        String tableName = !bare ? named.text() : side + kind.toLowerCase(Locale.ROOT);
        if (bare && status > 0) {
            tableName += "-" + requireNonNull(request).table().method().toLowerCase(Locale.ROOT);
            tableName = context.tables().has(tableName) ? tableName : side + "response";
        }
        TableLibrary.Resolved resolved = context.tables()
                .resolve(new Node.Scalar(tableName, named.position()), step, context.scope(), conditions);
        conditions.refuseUnused();
        // The name tells one MESSAGE from another; elsewhere the method or status says it all.
        String name = bare || status > 0 || named.text().startsWith(side) ? "" : named.text();
        String clause = step.text("clause", bare || resolved.clause().isEmpty() ? head.clause() : resolved.clause());
        List<Row> rows = resolved.rows().stream()
                .map(row -> row.clause().isEmpty() ? row.withClause(head.clause()) : row)
                .toList();
        MessageTable table = new MessageTable(name, method, status, clause, rows, resolved.keys());
        return new Read(table, dialog, request == null ? null : request.label(), opens);
    }

    /**
     * A subscription has a dialog only if it is given a name; a procedure's call is none. A REFER is about its call, but
     * travels outside it.
     */
    private String dialogOf(Mapping step, String method, Context context) {
        String name = context.dialogOf(step);
        boolean named = OF_A_SUBSCRIPTION.contains(method)
                ? step.has("dialog") || (!name.equals(CaseReader.DEFAULT_DIALOG) && !isCall(name))
                : method.equals("REFER") && isCall(name);
        return named || OF_A_CALL.contains(method) ? name : "";
    }

    private boolean isCall(String dialog) {
        return earlier.stream()
                .anyMatch(other ->
                        other.dialog().equals(dialog) && other.table().method().equals("INVITE"));
    }

    private List<String> dialogs() {
        return earlier.stream()
                .map(Step.Exchange::dialog)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** {@code to} is a label or a method. Without it, the latest request that fits is meant. */
    private Step.@Nullable Exchange request(Mapping step, String method, boolean fromSs, Context context) {
        boolean aboutInvite = ABOUT_AN_INVITE.contains(method);
        Node to = step.find("to").orElse(null);
        if (!method.isEmpty() && !aboutInvite) {
            if (to != null) {
                throw to.position().error("only a response, ACK, CANCEL or PRACK has \"to\"");
            }
            return null;
        }
        String dialog = context.dialogOf(step);
        List<Step.Exchange> fitting = earlier.stream()
                .filter(other -> !other.table().isResponse()
                        && other.table().isSip()
                        && !(other instanceof Step.Expect expect && expect.served())
                        && !other.table().method().equals("ACK"))
                .filter(other -> (other instanceof Step.Send) == (fromSs == aboutInvite))
                .filter(other -> !aboutInvite || other.table().method().equals("INVITE"))
                .toList();
        Step.Exchange found = null;
        String label = to == null ? "" : context.label(to);
        for (Step.Exchange other : earlier) {
            // An ACK may name the response that it acknowledges.
            label = aboutInvite && other.label().equals(label) && other.request() != null ? other.request() : label;
        }
        for (Step.Exchange other : fitting) {
            boolean near = other.dialog().isEmpty()
                    || other.dialog().equals(dialog)
                    || (!step.has("dialog") && !isCall(other.dialog()));
            if (other.label().equals(label)
                    || (near && (to == null || to.text().equals(other.table().method())))) {
                found = other;
            }
        }
        if (found == null) {
            throw to == null
                    ? step.position()
                            .error("no earlier step of the call \"" + dialog
                                    + "\" has a request that this could belong to")
                    : to.position()
                            .unknown(
                                    "earlier request",
                                    to.text(),
                                    fitting.stream().map(Step::label).toList());
        }
        return found;
    }

    private int finalStatus(Step.Exchange invite, Mapping ack) {
        return earlier.stream()
                .filter(other ->
                        invite.label().equals(other.request()) && other.table().status() >= 200)
                .reduce((first, second) -> second)
                .orElseThrow(() -> ack.position()
                        .error("no earlier step has a final response to the INVITE of step " + invite.label()))
                .table()
                .status();
    }

    private static void demandBuildable(Row row) {
        Matcher matcher = row.matcher();
        if (!(matcher instanceof Matcher.Equal
                || matcher instanceof Matcher.Present
                || matcher instanceof Matcher.Absent)) {
            throw row.position().error("the SS sends this message, so " + row.path() + " needs a value, not a check");
        }
        boolean inBody = PartType.named(row.path().head()).isPresent()
                || Set.of(FloorDecoder.FLOOR, MonpDecoder.MONP, RtpCodec.RTP)
                        .contains(row.path().head());
        if (!inBody && row.path().length() > 1) {
            throw row.position()
                    .error("in a message from the SS, write the whole value of "
                            + row.path().head());
        }
        if (List.of("Via", "Call-ID", "CSeq", "From", "To", "Content-Length", "Record-Route", "RAck")
                        .contains(row.path().head())
                || SipMessage.START_LINE.contains(row.path().head())) {
            throw row.position().error("the engine writes " + row.path().head() + " by itself");
        }
    }
}
