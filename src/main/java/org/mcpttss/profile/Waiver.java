package org.mcpttss.profile;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;

/**
 * A rule that a client is known to break, and that is not to end its cases.
 *
 * @param field as a finding names it; * stands for any text
 * @param clause a finding's clause must hold this one; empty for any
 * @param cases a case's id, in which * stands for any text
 */
public record Waiver(String field, String clause, String cases, String reason) {

    /** A list in a file; entries under names of their own, so that {@code --set} can reach them. */
    static List<Waiver> read(Mapping root) {
        List<Node> entries = root.list("waivers");
        if (entries.size() == 1 && entries.get(0) instanceof Node.Scalar scalar && scalar.missing()) {
            return List.of();
        } else if (root.has("waivers") && root.require("waivers") instanceof Mapping named && !named.has("field")) {
            entries =
                    named.entries().values().stream().map(Mapping.Entry::value).toList();
        }
        return entries.stream().map(entry -> one(entry.mapping())).toList();
    }

    private static Waiver one(Mapping waiver) {
        waiver.only("field", "clause", "case", "reason");
        Node field = waiver.require("field");
        Node reason = waiver.require("reason");
        if (field.text().chars().noneMatch(Character::isLetterOrDigit)) {
            throw field.position().error("name one field as the finding does, such as mcptt-info/mcptt-client-id");
        } else if (reason.text().isBlank()) {
            throw reason.position().error("say why the rule is waived: every report shows it");
        }
        return new Waiver(
                field.text(),
                waiver.text("clause", ""),
                waiver.text("case", "*"),
                reason.text().strip());
    }

    /** Whether this waives a finding. */
    public boolean covers(String caseId, String findingField, String findingClause) {
        // 6.2.1 is not 6.2.12.
        return matches(field, findingField)
                && matches(cases, caseId)
                && (clause.isEmpty()
                        || Pattern.compile("(?<![\\w.])" + Pattern.quote(clause) + "(?!\\w)")
                                .matcher(findingClause)
                                .find());
    }

    private static boolean matches(String glob, String text) {
        return text.matches(
                Stream.of(glob.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
    }

    /** For reports. */
    String text() {
        return field + (clause.isEmpty() ? "" : " (" + clause + ")") + (cases.equals("*") ? "" : " in " + cases) + ": "
                + reason;
    }
}
