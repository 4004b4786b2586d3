package org.mcpttss.report;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.TraceEntry;

/** Pieces of the report for the lab's page, so that a case looks the same while it runs and afterwards. */
public final class HtmlParts {
    private HtmlParts() {}

    public static String style() throws IOException {
        return HtmlReport.resource("report.css");
    }

    /** Findings, steps and ladder. A link to a message ends in {@code /message-INDEX}. */
    public static String of(CaseResult result) {
        return new CaseHtml(attempt(result), null, new HashSet<>()).unfolded();
    }

    /** The fields and bytes of the message at this place in the trace, if it is one. */
    public static Optional<String> message(CaseResult result, int index) {
        if (index < 0 || index >= result.trace().size()) {
            return Optional.empty();
        }
        TraceEntry entry = result.trace().get(index);
        return Optional.ofNullable(entry.packet()).map(packet -> {
            Html html = new Html();
            new TraceHtml(html, attempt(result), List.of())
                    .alone(new Ladder.Rung(index, entry, 1, entry.micros(), 0), packet);
            return html.toString();
        });
    }

    /** The run's headline, such as "12 cases: 1 failed, 11 passed". */
    public static String counts(RunResult result) {
        return Remarks.counts(result);
    }

    /** The case's reason, led by its deciding step. */
    public static String reason(CaseResult result) {
        return Visible.clipped(Words.reason(result), 300);
    }

    /** How the run differs from a default one, a sentence each. */
    public static List<String> conditions(RunInfo run) {
        return Remarks.conditions(run);
    }

    private static Attempt attempt(CaseResult result) {
        return Attempt.of(List.of(result)).get(0);
    }
}
