package org.mcpttss.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Fills in a commented profile, and keeps its comments. */
public final class ProfileText {
    /** A key, perhaps commented out, with its value and its remark. */
    private static final Pattern LINE = Pattern.compile("( *)(?:# )?([a-z][a-z0-9-]*):(?: +[^#]*?)?( +# .*)?");

    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9][\\w.@/+:-]*(?<!:)");
    private static final int REMARK_COLUMN = 33;

    private final List<String> lines;

    public ProfileText(String template) {
        lines = new ArrayList<>(template.lines().toList());
    }

    /** Sets a key such as {@code ue.auth.user}, and adds it if the text lacks it. */
    public void set(String key, String value) {
        List<String> path = List.of(key.split("\\.", -1));
        int at = -1;
        for (int depth = 0; depth < path.size(); depth++) {
            at = findOrAdd(at, "  ".repeat(depth), path.get(depth));
        }
        var old = LINE.matcher(lines.get(at));
        String remark = old.matches() && old.group(3) != null ? old.group(3).strip() : "";
        String line = "  ".repeat(path.size() - 1) + quoted(path.get(path.size() - 1)) + ": " + quoted(value);
        lines.set(
                at,
                remark.isEmpty() ? line : line + " ".repeat(Math.max(0, REMARK_COLUMN - line.length())) + " " + remark);
    }

    private int findOrAdd(int parent, String indent, String name) {
        int at = parent + 1;
        for (; at < lines.size() && lines.get(at).startsWith(indent); at++) {
            var line = LINE.matcher(lines.get(at));
            if (line.matches() && line.group(1).equals(indent) && line.group(2).equals(name)) {
                return at;
            }
        }
        if (indent.isEmpty()) {
            lines.add(at++, "");
        }
        lines.add(at, indent + quoted(name) + ":");
        return at;
    }

    private static String quoted(String value) {
        if (PLAIN.matcher(value).matches() && !value.equalsIgnoreCase("null")) {
            return value;
        }
        return value.chars()
                .mapToObj(c -> c == '"' || c == '\\'
                        ? "\\" + (char) c
                        : c < ' ' || c > '~' ? "\\u%04x".formatted(c) : String.valueOf((char) c))
                .collect(Collectors.joining("", "\"", "\""));
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n";
    }
}
