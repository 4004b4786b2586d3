package org.mcpttss.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The address of a field, such as {@code mcptt-info/anyExt/urgency-ind}, {@code To;tag} or {@code Via[1]/host}. */
public record FieldPath(List<Segment> segments) {
    private static final Pattern SEGMENT = Pattern.compile("([/;]?)([^/;\\[\\]\\s]+)(?:\\[([1-9]\\d{0,2})])?");

    /**
     * One level of a path.
     *
     * @param index from 1; 0 takes every occurrence
     */
    public record Segment(String name, int index) {
        private List<Field> under(Field parent) {
            List<Field> named = parent.all(name);
            return index == 0 ? named : index <= named.size() ? List.of(named.get(index - 1)) : List.of();
        }

        // The generated ones are slow until they are compiled, and loading a catalogue hashes many paths.
        @Override
        public int hashCode() {
            return 31 * name.hashCode() + index;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Segment that && index == that.index && name.equals(that.name);
        }

        @Override
        public String toString() {
            return index == 0 ? name : name + "[" + index + "]";
        }
    }

    public FieldPath {
        segments = List.copyOf(segments);
    }

    /** Reads a path; throws {@link IllegalArgumentException} if the text is none. */
    public static FieldPath parse(String text) {
        List<Segment> segments = new ArrayList<>();
        var next = SEGMENT.matcher(text);
        int at = 0;
        do {
            if (!next.region(at, text.length()).lookingAt() || next.group(1).isEmpty() != (at == 0)) {
                throw new IllegalArgumentException("\"" + text + "\" is not the path of a field");
            }
            String name = next.group(1).equals(";") ? ";" + next.group(2).toLowerCase(Locale.ROOT) : next.group(2);
            segments.add(new Segment(name, next.group(3) == null ? 0 : Integer.parseInt(next.group(3))));
            at = next.end();
        } while (at < text.length());
        return new FieldPath(segments);
    }

    public String head() {
        return segments.get(0).name();
    }

    public Segment last() {
        return segments.get(segments.size() - 1);
    }

    public int length() {
        return segments.size();
    }

    public FieldPath prefix(int length) {
        return new FieldPath(segments.subList(0, length));
    }

    public FieldPath withHead(String name) {
        List<Segment> copy = new ArrayList<>(segments);
        copy.set(0, new Segment(name, segments.get(0).index()));
        return new FieldPath(copy);
    }

    /** Whether this is that field or lies inside it. */
    public boolean within(FieldPath outer) {
        if (outer.length() > length()) {
            return false;
        }
        for (int i = 0; i < outer.length(); i++) {
            Segment theirs = outer.segments.get(i);
            Segment ours = segments.get(i);
            if (!theirs.name().equals(ours.name()) || (theirs.index() != 0 && theirs.index() != ours.index())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < segments.size(); i++) {
            hash = 31 * hash + segments.get(i).hashCode();
        }
        return hash;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FieldPath that && segments.equals(that.segments);
    }

    /** Every occurrence under a root, in the message's order. */
    public List<Field> select(Field root) {
        List<Field> level = segments.get(0).under(root);
        for (int i = 1; i < segments.size() && !level.isEmpty(); i++) {
            Segment segment = segments.get(i);
            level = level.size() == 1
                    ? segment.under(level.get(0))
                    : level.stream()
                            .flatMap(field -> segment.under(field).stream())
                            .toList();
        }
        return level;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Segment segment : segments) {
            text.append(text.isEmpty() || segment.name().startsWith(";") ? "" : "/")
                    .append(segment);
        }
        return text.toString();
    }
}
