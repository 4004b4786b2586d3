package org.mcpttss.suite;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.input.Yaml;
import org.mcpttss.message.Text;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.KnownFailure;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Standing;
import org.mcpttss.result.Standings;
import org.mcpttss.testcase.Catalogue;

/** The file of a client's known failures. */
public final class Baseline {
    private static final String ENTRIES = "known-failures";

    private Baseline() {}

    /** Throws {@link InputException} with the mistakes of all entries. */
    public static List<KnownFailure> read(Path file) {
        Mapping root = Yaml.read(file).inCurrentFormat().only("format", ENTRIES);
        Node entries = root.require(ENTRIES);
        Map<List<String>, Integer> lines = new HashMap<>();
        boolean emptied = entries instanceof Node.Scalar scalar && scalar.missing();
        return Catalogue.each(emptied ? List.<Node>of() : entries.list(), node -> {
            Mapping entry = node.mapping().only("case", "step", "field", "reason");
            KnownFailure known = new KnownFailure(
                    text(entry, "case"),
                    text(entry, "step"),
                    text(entry, "field"),
                    text(entry, "reason").strip());
            Integer earlier = lines.putIfAbsent(place(known), entry.position().line());
            if (earlier != null) {
                throw entry.position().error("this case, step and field are already on line " + earlier);
            }
            return known;
        });
    }

    private static String text(Mapping entry, String key) {
        Node value = entry.require(key);
        if (value.text().isBlank()) {
            throw value.position().error("a known failure needs its " + key);
        }
        return value.text();
    }

    private static List<String> place(KnownFailure entry) {
        return List.of(entry.caseId(), entry.step(), entry.field());
    }

    /**
     * The baseline that a run calls for. Earlier entries keep their reasons, and go only when the run shows them mended.
     *
     * @param reason for the new entries; null to describe each by its finding
     */
    public static List<KnownFailure> after(RunResult run, List<KnownFailure> earlier, @Nullable String reason) {
        Standings standings = run.with(run.run().against(earlier)).standings();
        Map<List<String>, KnownFailure> entries = new LinkedHashMap<>();
        earlier.forEach(entry -> entries.put(place(entry), entry));
        Set<KnownFailure> seen = new HashSet<>();
        for (CaseResult result : run.cases()) {
            Standing standing = standings.of(result);
            seen.addAll(standing.known());
            // The attempts of a flaky case fail the run whatever the baseline says.
            if (result.decidedByItsFaults() && standing.kind() != Standing.Kind.FLAKY) {
                for (Finding fault : standing.fresh()) {
                    KnownFailure entry = new KnownFailure(
                            result.id(), fault.step(), fault.field(), reason == null ? describe(fault) : reason);
                    entries.putIfAbsent(place(entry), entry);
                }
            }
        }
        // With the new faults known, a step's other entries can be seen to be gone.
        Standings updated =
                run.with(run.run().against(List.copyOf(entries.values()))).standings();
        run.cases().stream()
                .flatMap(result -> updated.of(result).mended().stream())
                .filter(entry -> !seen.contains(entry) && earlier.contains(entry))
                .forEach(entry -> entries.remove(place(entry)));
        return List.copyOf(entries.values());
    }

    private static String describe(Finding fault) {
        return "expected " + Text.excerpt(fault.expected()) + "; actual " + Text.excerpt(fault.actual());
    }

    public static String text(List<KnownFailure> entries) {
        StringBuilder text = new StringBuilder("# Failures that --baseline lets through, each with its reason.\n");
        text.append("format: 1\n" + ENTRIES + (entries.isEmpty() ? ": []\n" : ":\n"));
        for (KnownFailure entry : entries) {
            text.append("  - case: " + quoted(entry.caseId()) + "\n")
                    .append("    step: " + quoted(entry.step()) + "\n")
                    .append("    field: " + quoted(entry.field()) + "\n")
                    .append("    reason: " + quoted(entry.reason()) + "\n");
        }
        return text.toString();
    }

    /** A field's name may be the UE's own text, and must come back exactly. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            int type = Character.getType(c);
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if ((c != ' ' && Character.isSpaceChar(c))
                    || Character.isISOControl(c)
                    || type == Character.FORMAT
                    || type == Character.SURROGATE
                    || type == Character.UNASSIGNED) {
                quoted.append(String.format(Character.isBmpCodePoint(c) ? "\\u%04X" : "\\U%08X", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }
}
