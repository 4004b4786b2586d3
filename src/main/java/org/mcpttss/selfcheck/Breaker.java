package org.mcpttss.selfcheck;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Message;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.result.Bytes;
import org.mcpttss.table.DateTimeMatcher;
import org.mcpttss.table.Matcher;
import org.mcpttss.table.Row;
import org.mcpttss.table.SchemaMatcher;
import org.mcpttss.table.XpathMatcher;

/** Makes messages that break one row, from what the row declares. It never asks the row's matcher. */
final class Breaker {
    private static final List<String> JUNK = List.of("wrong", "a b", "x:y", "", "7");
    private static final int MOST_REPEATS = 50;

    private final Row row;
    private final Message message;
    private final Edits edits;
    private final List<String> named;
    private final List<String> siblings;
    private final List<Change> changes = new ArrayList<>();

    /**
     * One broken message.
     *
     * @param certain false for a guess, which need not be a fault; one of a row's guesses must be
     */
    record Change(String what, Bytes bytes, boolean certain) {}

    private Breaker(Row row, Message message, List<String> named, List<String> siblings) {
        this.siblings = siblings;
        this.row = row;
        this.message = message;
        this.edits = Edits.of(message, row.path());
        this.named = named;
    }

    /**
     * The changes that must trip a row.
     *
     * @param named the values that the row compares with, as they were in the recorded run
     * @param siblings the values that the other rows of its field name
     */
    static List<Change> of(Row row, Message message, List<String> named, List<String> siblings) {
        Breaker breaker = new Breaker(row, message, named, siblings);
        breaker.breakRow();
        return breaker.changes;
    }

    private void breakRow() {
        FieldPath path = row.path();
        Matcher matcher = row.matcher();
        boolean mayLack = row.optional()
                || matcher instanceof Matcher.Absent
                || (matcher instanceof Matcher.Count count && count.least() == 0);
        // A missing part would trip any XPath, even one that is always true.
        if (!mayLack
                && !(matcher instanceof XpathMatcher)
                && row.guards().stream().noneMatch(guard -> guard.path().within(path))) {
            offer("removed", edits.remove(path));
        }
        if (matcher instanceof Matcher.Absent) {
            offer("added", edits.add(path, sample()));
            // Junk may trip a firmer row of the same field first; what that row allows does not.
            siblings.forEach(value -> offer("added as " + Text.quoted(value), edits.add(path, value)));
        } else if (matcher instanceof Matcher.Differs) {
            named.forEach(value -> put(old -> value));
        } else if (matcher instanceof Matcher.Matches pattern) {
            breakPattern(pattern.pattern());
        } else if (matcher instanceof Matcher.Count count) {
            long more = count.most() + 1 - message.select(path).size();
            offer("repeated", more > 0 && more <= MOST_REPEATS ? edits.repeat(path, (int) more) : Optional.empty());
        } else if (matcher instanceof Matcher.Range range) {
            breakRange(range);
        } else if (matcher instanceof Matcher.HasParameters parameters) {
            parameters.wanted().keySet().forEach(this::breakParameter);
        } else if (matcher instanceof DateTimeMatcher time) {
            put(old -> time.leeway() == null ? "2026-13-45T25:61:00" : "1999-01-01T00:00:00");
        } else if (matcher instanceof SchemaMatcher) {
            offer("given an unknown element", edits.add(FieldPath.parse(path + "/selfcheck"), ""));
        } else if (matcher instanceof XpathMatcher) {
            message.select(path).forEach(part -> guess(new Editor(new SipMessage(message)), path, part));
        } else if (!(matcher instanceof Matcher.Present)) {
            put(this::wrong);
            // A firmer row may demand the same value and allow others beside it.
            if (matcher instanceof Matcher.Equal
                    && siblings.containsAll(named)
                    && !edits.choices(path).isEmpty()) {
                offer("joined by another", edits.add(path, wrong("")));
            }
        }
    }

    /** Plain junk may trip a firmer row of the same field first, so a near miss is tried too. */
    private void breakPattern(Pattern pattern) {
        Stream<String> nearMisses = message.select(row.path()).stream().limit(1).map(field -> field.value() + "Z");
        Predicate<String> misses = text -> !pattern.matcher(text).matches();
        Stream.concat(JUNK.stream().filter(misses).limit(1), nearMisses.filter(misses))
                .forEach(value -> put(old -> value));
    }

    private void breakRange(Matcher.Range range) {
        boolean status = row.path().head().equals(SipMessage.STATUS_CODE);
        if (range.least() > 0 && (!status || range.least() > 101)) {
            put(old -> String.valueOf(range.least() - 1));
        }
        if (range.most() < (status ? 699 : Long.MAX_VALUE)) {
            put(old -> String.valueOf(range.most() + 1));
        }
    }

    private void breakParameter(String name) {
        FieldPath parameter = FieldPath.parse(row.path() + ";" + name);
        offer("without " + name, edits.remove(parameter));
        offer("with a wrong " + name, edits.change(parameter, old -> old.isEmpty() ? "FALSE" : "wrong"));
    }

    /** An XPath is not taken apart, so each element is removed, repeated and changed in turn. */
    private void guess(Editor editor, FieldPath path, Field parent) {
        for (Field child : parent.children()) {
            List<Editor.Cut> cuts = new ArrayList<>(List.of(new Editor.Cut(child.span(), "")));
            if (!child.name().startsWith("@")) {
                cuts.add(Editor.Cut.insert(child.span().end(), editor.of(child.span())));
            }
            if (!child.value().isEmpty()) {
                cuts.add(new SipEdits(editor).set(path, child, wrong(child.value())));
            }
            cuts.forEach(cut -> changes.add(new Change("with another " + child.name(), editor.apply(cut), false)));
            guess(editor, path, child);
        }
    }

    /** Changes the field, or adds it if the message has none. */
    private void put(UnaryOperator<String> value) {
        boolean absent = message.select(row.path()).isEmpty();
        String example = value.apply(
                absent
                        ? named.stream().findFirst().orElse(sample())
                        : message.select(row.path()).get(0).value());
        offer(
                (absent ? "added as " : "changed to ") + Text.quoted(example),
                absent ? edits.add(row.path(), example) : edits.change(row.path(), value));
    }

    private String sample() {
        return row.path().head().matches(".*Route|Contact|P-.*Identity")
                        && row.path().length() == 1
                ? "sip:wrong.invalid"
                : "7";
    }

    /** A value of the same shape that the row does not name. */
    private String wrong(String value) {
        List<String> candidates = new ArrayList<>(edits.choices(row.path()));
        if (SipUri.hasSipScheme(value)) {
            candidates.add(value.replaceFirst(":", ":wrong-"));
        } else if (value.matches("\\d{1,9}( .*)?")) {
            String digits = value.split(" ", 2)[0];
            candidates.add((Integer.parseInt(digits) + 1) + value.substring(digits.length()));
        } else if (value.startsWith("SIP/2.0/")) {
            candidates.add(value.replaceFirst(" .*", " wrong.invalid"));
        } else if (value.matches("true|false")) {
            candidates.addAll(List.of("true", "false"));
        } else if (value.matches("sendrecv|sendonly|recvonly|inactive")) {
            candidates.addAll(List.of("sendrecv", "sendonly", "recvonly", "inactive"));
        } else if (value.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            candidates.add("multipart/related");
        }
        candidates.add(value.matches("[\\d.:a-f]+") ? value.replaceFirst(".$", "") + "99" : value + "x");
        candidates.add("wrong");
        return candidates.stream()
                .filter(one -> !one.equals(value) && !named.contains(one))
                .findFirst()
                .orElse("x" + value);
    }

    private void offer(String what, Optional<Bytes> bytes) {
        bytes.ifPresent(one -> changes.add(new Change(what, one, true)));
    }

    /** The same for an RTP packet: the lowest bit of the field is flipped. */
    static List<Change> ofRtp(Row row, Message packet) {
        return packet.select(row.path()).stream()
                .limit(1)
                .map(field -> {
                    byte[] bytes = packet.bytes().toArray();
                    int last = field.span().end() - 1;
                    bytes[last] = (byte) (bytes[last] ^ (field.name().equals("version") ? 0x40 : 0x01));
                    return new Change("changed", Bytes.of(bytes), true);
                })
                .toList();
    }
}
