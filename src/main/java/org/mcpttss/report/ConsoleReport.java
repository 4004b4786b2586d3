package org.mcpttss.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Standing;
import org.mcpttss.result.Standings;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.Verdict;

/** Text for a terminal, each piece ready for {@code println}. Colour only repeats what the words say. */
public final class ConsoleReport {
    private static final int FINDINGS_SHOWN = 20;
    private static final int SURPRISES_SHOWN = 50;
    private static final int VALUE_LENGTH = 300;
    private static final int SENTENCE_LENGTH = 1000;
    private static final int FIELD_COLUMN = 35;

    private final boolean colour;

    public ConsoleReport(boolean colour) {
        this.colour = colour;
    }

    /** One line of progress, never coloured. */
    public String step(String caseId, StepResult step) {
        String outcome = switch (step.verdict()) {
            case NONE -> "";
            case SKIPPED -> "  [skipped]";
            // Only a step with a verdict column gives a verdict; the others were merely done.
            case PASS -> step.column().isEmpty() ? "" : "  [PASS]";
            case FAIL, ERROR, INCONC -> "  [" + step.verdict() + "]";
        };
        String text = step.text().isEmpty() ? step.message() : step.text();
        return "  " + Visible.text(caseId) + "  step " + padded(Visible.text(step.label()), 6) + " "
                + padded(Visible.text(step.direction()), 3) + "  " + Visible.clipped(text, VALUE_LENGTH) + outcome;
    }

    /** A line for a pass, and one more for each warning. Anything else gets a block that ends in an empty line. */
    public String caseEnded(CaseResult result) {
        return caseEnded(result, Standing.PLAIN);
    }

    /** The same, with what the baseline says of it. A known failure takes no block. */
    public String caseEnded(CaseResult result, Standing standing) {
        boolean known = standing.kind() == Standing.Kind.KNOWN;
        List<String> lines = new ArrayList<>();
        lines.add(painted(known ? Verdict.SKIPPED : standing.weigh(result.verdict()), Remarks.label(result, standing))
                + "  " + Visible.clipped(result.id(), 200) + "  "
                + Visible.clipped(result.title(), 200)
                + (result.ran() ? "  (" + Words.duration(result.durationMillis()) + ")" : ""));
        Remarks.of(standing).forEach(remark -> lines.add("  " + Visible.clipped(remark, SENTENCE_LENGTH)));
        if (result.verdict() == Verdict.PASS || known) {
            lines.addAll(warnings(result));
        } else {
            lines.add("");
            lines.addAll(details(result));
            lines.add("");
        }
        return String.join("\n", lines);
    }

    /** The counts, what lessens the run's worth, and where to read on. */
    public String summary(RunResult result, String reportPath) {
        List<String> lines = new ArrayList<>();
        Standings standings = result.standings();
        lines.addAll(surprises(result, standings));
        lines.add(painted(result.outcome(), Remarks.counts(result)) + Remarks.tolerated(result));
        lines.addAll(Remarks.conditions(result.run()));
        for (String problem : Words.problems(result)) {
            lines.add(painted(Verdict.INCONC, "Incomplete run:") + " " + Visible.clipped(problem, SENTENCE_LENGTH));
        }
        String fragment = Attempt.worstFirst(Attempt.of(result.cases())).stream()
                .filter(attempt -> attempt.result().ran() && standings.weigh(attempt.result()) != Verdict.PASS)
                .findFirst()
                .map(ConsoleReport::decidingAnchor)
                .map(Attempt::fragment)
                .orElse("");
        lines.add("Report: " + Visible.text(reportPath) + fragment);
        return String.join("\n", lines);
    }

    /** What the verdicts alone do not tell: flaky cases, and where the baseline is out of date. */
    private List<String> surprises(RunResult result, Standings standings) {
        Set<String> lines = new LinkedHashSet<>();
        for (CaseResult one : result.cases()) {
            Standing standing = standings.of(one);
            if (standing.kind() != Standing.Kind.PLAIN && standing.kind() != Standing.Kind.KNOWN) {
                lines.add(painted(Verdict.FAIL, Remarks.label(one, standing)) + "  " + Visible.clipped(one.id(), 200)
                        + "  " + Visible.clipped(Remarks.of(standing).get(0), SENTENCE_LENGTH));
            }
        }
        return lines.stream().limit(SURPRISES_SHOWN).toList();
    }

    private static String decidingAnchor(Attempt attempt) {
        String step = attempt.result().step();
        return step == null ? attempt.anchor() : attempt.anchor(step);
    }

    /** The reason, faults, warnings and purposes not reached: the body of a block, here and in other reports. */
    List<String> details(CaseResult result) {
        List<String> lines = new ArrayList<>();
        lines.add("  " + Visible.clipped(Words.reason(result), SENTENCE_LENGTH));
        List<Finding> faults = Words.faults(result);
        for (Finding fault : faults.subList(0, Math.min(faults.size(), FINDINGS_SHOWN))) {
            String where = fault.step().equals(result.step()) ? "" : ", at step " + fault.step();
            lines.add("");
            lines.add("    " + styled("1", padded(Visible.clipped(fault.field(), VALUE_LENGTH), FIELD_COLUMN)) + "  "
                    + Visible.clipped(Words.ground(fault) + where, VALUE_LENGTH));
            lines.add("      expected  " + Visible.clipped(fault.expected(), VALUE_LENGTH));
            lines.add("      actual    " + Visible.clipped(Words.actual(result, fault), VALUE_LENGTH));
        }
        if (faults.size() > FINDINGS_SHOWN) {
            lines.add("");
            lines.add("    and " + Words.count(faults.size() - FINDINGS_SHOWN, "more fault"));
        }
        List<String> warnings = warnings(result);
        if (!warnings.isEmpty()) {
            lines.add("");
            lines.addAll(warnings);
        }
        Words.notReached(result).ifPresent(sentence -> lines.addAll(List.of("", "  " + Visible.text(sentence))));
        return lines;
    }

    List<String> warnings(CaseResult result) {
        // A waived fault must not drop off the end of a long list.
        List<Finding> warnings = Words.warnings(result).stream()
                .sorted(Comparator.comparing(one -> one.waiver() == null))
                .toList();
        List<String> lines = new ArrayList<>();
        for (Finding warning : warnings.subList(0, Math.min(warnings.size(), FINDINGS_SHOWN))) {
            String waiver = warning.waiver();
            lines.add("  " + styled("33", waiver == null ? "warning" : "waived ") + "  step "
                    + Visible.clipped(warning.step(), 120) + ", "
                    + Visible.clipped(warning.field(), 120) + ": expected " + Visible.clipped(warning.expected(), 120)
                    + "; actual " + Visible.clipped(Words.actual(result, warning), 120) + " ("
                    + Visible.clipped(Words.ground(warning), 120) + ")"
                    + (waiver == null ? "" : "; waiver: " + Visible.clipped(waiver, VALUE_LENGTH)));
        }
        if (warnings.size() > FINDINGS_SHOWN) {
            lines.add("  and " + Words.count(warnings.size() - FINDINGS_SHOWN, "more warning"));
        }
        return lines;
    }

    /** The remarks of the baseline and of the operator, for the reports that take plain lines. */
    static List<String> remarks(CaseResult result, Standing standing) {
        List<String> lines = new ArrayList<>(Remarks.of(standing));
        result.notes().forEach(note -> lines.add("Note of the operator: " + note));
        if (result.client() != null) {
            lines.add("Client: " + result.client().name());
        }
        return lines;
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    private String painted(Verdict verdict, String text) {
        String code = switch (verdict) {
            case PASS -> "1;32";
            case FAIL -> "1;31";
            case ERROR -> "1;35";
            case INCONC -> "1;33";
            case NONE, SKIPPED -> "2";
        };
        return styled(code, text);
    }

    private String styled(String code, String text) {
        return colour ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
