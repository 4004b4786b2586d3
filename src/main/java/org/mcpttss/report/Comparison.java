package org.mcpttss.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Verdict;

/** What changed from one run to another. A case with several attempts stands at its worst. */
public final class Comparison {

    /** In the order of the output. */
    private enum Change {
        BROKE("Broke"),
        WORSE("Has new faults"),
        GONE("Not run this time"),
        MENDED("Mended"),
        CHANGED("Still not passed, in another way"),
        NEW_TROUBLE("New, and not passed"),
        NEW("New");

        private final String heading;

        Change(String heading) {
            this.heading = heading;
        }
    }

    private final Map<Change, List<String>> lines = new EnumMap<>(Change.class);
    private final Map<Change, Integer> counts = new EnumMap<>(Change.class);
    private final RunResult before;
    private final RunResult after;
    private int same;
    private boolean lostAPass;

    public Comparison(RunResult before, RunResult after) {
        this.before = before;
        this.after = after;
        Map<String, CaseResult> earlier = worstOfEach(before);
        for (CaseResult now : worstOfEach(after).values()) {
            CaseResult then = earlier.remove(now.id());
            if (then == null) {
                add(
                        now.verdict() == Verdict.PASS ? Change.NEW : Change.NEW_TROUBLE,
                        now,
                        now.verdict().name(),
                        List.of());
            } else {
                compare(then, now);
            }
        }
        for (CaseResult then : earlier.values()) {
            lostAPass |= then.verdict() == Verdict.PASS;
            add(Change.GONE, then, "was " + then.verdict(), List.of());
        }
    }

    private static Map<String, CaseResult> worstOfEach(RunResult run) {
        Map<String, CaseResult> worst = new LinkedHashMap<>();
        run.cases().stream()
                .filter(CaseResult::ran)
                .forEach(one ->
                        worst.merge(one.id(), one, BinaryOperator.maxBy(Comparator.comparing(CaseResult::verdict))));
        return worst;
    }

    private void compare(CaseResult then, CaseResult now) {
        List<String> came = faultsOnlyIn(now, then, "+ ");
        List<String> went = faultsOnlyIn(then, now, "- ");
        List<String> details = new ArrayList<>(came);
        details.addAll(went);
        if (now.verdict() != Verdict.PASS && now.faults().isEmpty()) {
            details.add(Words.reason(now));
        }
        String verdicts = then.verdict() + " -> " + now.verdict();
        if (then.verdict() == now.verdict() && came.isEmpty() && went.isEmpty()) {
            same++;
        } else if (then.verdict() == Verdict.PASS) {
            add(Change.BROKE, now, verdicts, details);
        } else if (now.verdict() == Verdict.PASS) {
            add(Change.MENDED, now, verdicts, details);
        } else {
            add(came.isEmpty() ? Change.CHANGED : Change.WORSE, now, verdicts, details);
        }
    }

    private static List<String> faultsOnlyIn(CaseResult one, CaseResult other, String sign) {
        Set<List<String>> places = other.faults().stream()
                .map(fault -> List.of(fault.step(), fault.field()))
                .collect(Collectors.toSet());
        return one.faults().stream()
                .filter(fault -> !places.contains(List.of(fault.step(), fault.field())))
                .map(fault -> sign + "step " + fault.step() + ", " + fault.field() + ": expected " + fault.expected()
                        + "; actual " + Words.actual(one, fault) + " (" + Words.ground(fault) + ")")
                .toList();
    }

    private void add(Change change, CaseResult result, String verdicts, List<String> details) {
        counts.merge(change, 1, Integer::sum);
        List<String> section = lines.computeIfAbsent(change, key -> new ArrayList<>());
        section.add("  " + Visible.clipped(result.id() + "  " + result.title(), 300) + "  (" + verdicts + ")");
        details.forEach(detail -> section.add("      " + Visible.clipped(detail, 600)));
    }

    /** FAIL if the later run has trouble that the earlier had not; INCONC if it may be hiding some. */
    public Verdict verdict() {
        if (Stream.of(Change.BROKE, Change.WORSE, Change.NEW_TROUBLE).anyMatch(counts::containsKey)) {
            return Verdict.FAIL;
        }
        boolean judgedNothing = after.cases().stream().noneMatch(CaseResult::ran);
        return lostAPass || judgedNothing || !after.run().problems().isEmpty() ? Verdict.INCONC : Verdict.PASS;
    }

    /** For a terminal. */
    public String text() {
        List<String> text = new ArrayList<>();
        lines.forEach((change, section) -> {
            text.add(change.heading + ":");
            text.addAll(section);
            text.add("");
        });
        Map<String, String> earlier = Words.facts(before.run());
        Words.facts(after.run()).forEach((key, value) -> {
            if (!value.equals(earlier.getOrDefault(key, value))) {
                text.add(Visible.clipped("The runs differ in " + key + ": " + earlier.get(key) + " -> " + value, 600));
            }
        });
        after.run()
                .problems()
                .forEach(problem -> text.add("The later run is incomplete: " + Visible.clipped(problem, 600)));
        int broke = counts.getOrDefault(Change.BROKE, 0);
        int mended = counts.getOrDefault(Change.MENDED, 0);
        int others = counts.values().stream().mapToInt(Integer::intValue).sum() - broke - mended;
        text.add(broke + " broke, " + mended + " mended, " + Words.count(others, "other change") + ", " + same
                + " unchanged");
        return String.join("\n", text);
    }
}
