package org.mcpttss.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Standing;
import org.mcpttss.result.Standings;
import org.mcpttss.result.Verdict;

/** summary.md, for the page of a CI job. It names what needs a look; passes are only counted. */
final class MarkdownReport {
    /** With cells of a few hundred characters this keeps it well under the 1 MiB that GitHub takes. */
    static final int MOST_ROWS = 100;

    private static final int LONGEST_CELL = 200;

    /** Markup, and what a forge would make a link, a mention, a formula or an emoji of. */
    private static final Pattern ACTIVE = Pattern.compile("[\\\\`*_\\[\\]<>|~&#!$@{}%^]|:(?=\\S)|(?i)(?<=www)\\.");

    private final StringBuilder page = new StringBuilder();

    private MarkdownReport() {}

    /** The attempts come worst first. */
    static void write(RunResult result, List<Attempt> ranked, OutputStream out) throws IOException {
        MarkdownReport report = new MarkdownReport();
        report.head(result);
        report.cases(result.standings(), ranked);
        report.foot(result.run());
        out.write(report.page.toString().getBytes(UTF_8));
    }

    private void head(RunResult result) {
        RunInfo run = result.run();
        paragraph("## MCPTT conformance: " + result.outcome());
        paragraph("**" + Remarks.counts(result) + "**" + Remarks.tolerated(result));
        paragraph("Profile " + text(run.profile()) + ", against " + text(run.source()) + ". mcptt-ss "
                + text(run.harness()) + ", " + text(Words.minute(run.started())) + ", "
                + Words.duration(run.durationMillis()) + ". " + String.join(" ", Remarks.conditions(run)));
        Words.problems(result).forEach(problem -> paragraph("**Incomplete run.** " + text(problem)));
    }

    private void cases(Standings standings, List<Attempt> ranked) {
        List<List<String>> troubled = new ArrayList<>();
        List<List<String>> known = new ArrayList<>();
        List<List<String>> waived = new ArrayList<>();
        List<List<String>> notes = new ArrayList<>();
        for (Attempt attempt : ranked) {
            CaseResult result = attempt.result();
            Standing standing = standings.of(result);
            String name = text(attempt.name());
            if (standing.kind() == Standing.Kind.KNOWN) {
                standing.known()
                        .forEach(entry -> known.add(
                                List.of(name, text(entry.step()), code(entry.field()), text(entry.reason()))));
            } else if (result.ran() && standings.weigh(result) != Verdict.PASS) {
                troubled.add(List.of(
                        "**" + Remarks.label(result, standing) + "**",
                        text(attempt.titledName()),
                        why(result, standing)));
            }
            for (Finding finding : result.findings()) {
                if (finding.waiver() != null) {
                    waived.add(List.of(name, text(finding.step()), code(finding.field()), text(finding.waiver())));
                }
            }
            result.notes().forEach(note -> notes.add(List.of(name, text(note))));
        }
        table("Not passed", List.of("Verdict", "Case", "Why"), troubled);
        table("Known failures", List.of("Case", "Step", "Field", "Reason"), known);
        table("Waived by the profile", List.of("Case", "Step", "Field", "Reason"), waived);
        table("Notes of the operator", List.of("Case", "Note"), notes);
    }

    private static String why(CaseResult result, Standing standing) {
        List<String> lines = new ArrayList<>();
        for (Finding fault : result.faults().stream().limit(3).toList()) {
            lines.add("Step " + text(fault.step()) + ", " + code(fault.field()) + ": expected " + code(fault.expected())
                    + ", actual " + code(Words.actual(result, fault)) + " (" + text(Words.ground(fault)) + ")");
        }
        if (result.faults().size() > lines.size()) {
            lines.add("and " + Words.count(result.faults().size() - lines.size(), "more fault"));
        }
        if (result.verdict() != Verdict.PASS && !result.decidedByItsFaults()) {
            lines.add(text(Words.reason(result)));
        }
        Remarks.of(standing).stream().limit(3).map(MarkdownReport::text).forEach(lines::add);
        return String.join("<br>", lines);
    }

    private void foot(RunInfo run) {
        String notChecked = run.notChecked().stream().map(MarkdownReport::text).collect(Collectors.joining(" "));
        page.append(notChecked.isEmpty() ? "" : "Not checked: " + notChecked + " ")
                .append(Words.NO_CERTIFICATION + "\n");
    }

    private void table(String title, List<String> headings, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        paragraph("### " + title);
        row(headings);
        row(Collections.nCopies(headings.size(), "---"));
        rows.stream().limit(MOST_ROWS).forEach(this::row);
        page.append('\n');
        if (rows.size() > MOST_ROWS) {
            paragraph("And " + Words.count(rows.size() - MOST_ROWS, "more row") + "; see index.html.");
        }
    }

    private void row(List<String> cells) {
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    private void paragraph(String markdown) {
        page.append(markdown.strip()).append("\n\n");
    }

    private static String text(String foreign) {
        return ACTIVE.matcher(Visible.clipped(foreign, LONGEST_CELL)).replaceAll("\\\\$0");
    }

    /** A UE's values go into a code span, where no forge looks for a link or a mention. */
    private static String code(String foreign) {
        String value =
                Visible.clipped(foreign, LONGEST_CELL).replace("`", "\\x60").replace("|", "\\x7C");
        return value.isBlank() ? "" : "`" + value + "`";
    }
}
