package org.mcpttss.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.Defect;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Message;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.floor.FloorType;
import org.mcpttss.message.mime.BodyDecoder;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.monp.MonpType;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipWriter;
import org.mcpttss.result.Level;

/**
 * A message's contents, with every default and condition resolved.
 *
 * @param method that of a SIP request, or the name of another protocol, such as {@link #RTP}; empty for a response
 * @param status that of a response; 0 for a request
 * @param clause where the message itself is demanded
 * @param keys the fields that tell this message from others of its method or status
 */
public record MessageTable(String name, String method, int status, String clause, List<Row> rows, Set<FieldPath> keys) {
    public static final String RTP = "RTP";
    public static final String FLOOR = "FLOOR";
    public static final String HTTP = "HTTP";
    public static final String MONP = "MONP";

    private static final FieldPath MONP_TYPE = FieldPath.parse(MonpDecoder.MONP + "/" + MonpDecoder.TYPE);

    private static final FieldPath FLOOR_TYPE = FieldPath.parse(FloorDecoder.FLOOR + "/" + FloorDecoder.TYPE);

    public boolean isResponse() {
        return status > 0;
    }

    /** A table with a row for the status takes any of its class, provisional or final, and lets the row decide. */
    public boolean admits(int other) {
        return other == status || (other > 100 && (other >= 200) == (status >= 200) && statusIsOpen());
    }

    private boolean statusIsOpen() {
        return rows.stream().anyMatch(row -> row.path().head().equals(SipMessage.STATUS_CODE));
    }

    public boolean isRtp() {
        return method.equals(RTP);
    }

    public boolean isFloor() {
        return method.equals(FLOOR);
    }

    public boolean isHttp() {
        return method.equals(HTTP);
    }

    public boolean isMonp() {
        return method.equals(MONP);
    }

    public boolean isSip() {
        return !isRtp() && !isFloor() && !isHttp() && !isMonp();
    }

    /** The kind of floor message, if the table names exactly one. */
    public Optional<FloorType> floorType() {
        return demanded(FLOOR_TYPE).flatMap(FloorType::named);
    }

    /** The same for MONP. */
    public Optional<MonpType> monpType() {
        return demanded(MONP_TYPE).flatMap(MonpType::named);
    }

    private Optional<String> demanded(FieldPath path) {
        return rows.stream()
                .filter(row -> row.path().equals(path))
                .flatMap(row ->
                        row.matcher() instanceof Matcher.Equal equal ? equal.operands().stream() : Stream.empty())
                .findFirst()
                .flatMap(Template::literal);
    }

    /** Such as "SIP MESSAGE" or "SIP 200 (OK)". */
    public String kind() {
        if (isResponse() && statusIsOpen()) {
            return status >= 200 ? "a final SIP response" : "a provisional SIP response";
        } else if (isResponse()) {
            String reason = SipWriter.reason(status);
            return "SIP " + status + (reason.isEmpty() ? "" : " (" + reason + ")");
        }
        if (isFloor()) {
            return floorType().map(FloorType::title).orElse("floor message");
        } else if (isMonp()) {
            return monpType().map(MonpType::title).orElse("MONP message");
        }
        return isSip() ? "SIP " + method : isHttp() ? "HTTP request" : method;
    }

    /** The kind and, where the table has a name of its own, that name. */
    public String title() {
        return name.isEmpty() || isFloor() || isRtp() ? kind() : kind() + " (" + name + ")";
    }

    /** Whether the message is one of this kind, however faulty otherwise. */
    public boolean recognises(Message message, Values values) {
        return keyRows().allMatch(row -> row.accepts(message, values));
    }

    /** The first field that shows a message not to be of this kind. */
    public Optional<Deviation> mismatch(Message message, Values values) {
        return keyRows()
                .filter(row -> !row.accepts(message, values))
                .findFirst()
                .map(row -> row.deviation(message, values));
    }

    private Stream<Row> keyRows() {
        return rows.stream().filter(row -> row.level() == Level.MUST && keys.contains(row.path()));
    }

    /** Every deviation at once, but none that only follows from another, such as the fields of a missing part. */
    public List<Deviation> check(Message message, Values values) {
        List<Deviation> deviations = new ArrayList<>(defects(message));
        List<Row> failed = new ArrayList<>();
        for (Row row : rows) {
            if (!row.accepts(message, values) && !spoilt(row, message)) {
                failed.add(row);
            }
        }
        for (Row row : failed) {
            if (failed.stream().noneMatch(other -> explains(other, row, message))) {
                deviations.add(row.deviation(message, values));
            }
        }
        deviations.sort(Comparator.comparing(Deviation::level));
        return deviations;
    }

    /** What is wrong with a message whatever its table. */
    public static List<Deviation> defects(Message message) {
        return message.defects().isEmpty()
                ? List.of()
                : message.defects().stream()
                        .map(defect -> new Deviation(
                                Level.MUST,
                                defect.field(),
                                defect.expected(),
                                defect.actual(),
                                defect.clause(),
                                defect.span()))
                        .toList();
    }

    private static boolean spoilt(Row row, Message message) {
        boolean partMissing = PartType.named(row.path().head()).isPresent()
                && message.root().first(row.path().head()).isEmpty();
        for (Defect defect : message.defects()) {
            boolean bodyUnread =
                    Set.of(BodyDecoder.BODY, "Content-Type", MonpDecoder.MONP).contains(defect.field());
            if (row.path().within(FieldPath.parse(defect.field())) || (bodyUnread && partMissing)) {
                return true;
            }
        }
        return false;
    }

    private static boolean explains(Row cause, Row effect, Message message) {
        int rank = cause.level().compareTo(effect.level());
        if (cause.path().equals(effect.path())) {
            return rank < 0;
        } else if (cause.path().equals(MONP_TYPE)) {
            // Another kind of message has other elements.
            return rank <= 0;
        }
        boolean missing = message.select(cause.path()).isEmpty();
        return rank <= 0
                && effect.path().within(cause.path())
                && (missing || cause.matcher() instanceof Matcher.Absent);
    }

    /**
     * The fields of an SS message. A row whose value is absent gives none.
     *
     * @param request the one being answered, of which a row's guards must be true
     */
    public List<Assignment> build(Values values, @Nullable Message request) {
        List<Assignment> assignments = new ArrayList<>();
        for (Row row : rows) {
            if (request == null ? !row.guards().isEmpty() : !row.appliesTo(request, values)) {
                continue;
            }
            if (row.matcher() instanceof Matcher.Equal equal) {
                for (Template template : equal.operands()) {
                    template.resolve(values)
                            .orElseThrow(() ->
                                    new IllegalStateException(row.position() + ": " + template + " is not known here"))
                            .forEach(value -> assignments.add(new Assignment(row.path(), value)));
                }
            } else if (row.matcher() instanceof Matcher.Present) {
                assignments.add(new Assignment(row.path(), ""));
            }
        }
        return assignments;
    }
}
