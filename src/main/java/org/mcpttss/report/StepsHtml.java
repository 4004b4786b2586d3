package org.mcpttss.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.Verdict;

/** A case's step table. Each label is a link to its own row. */
final class StepsHtml {
    private final Html html;
    private final Attempt attempt;
    private final CaseResult result;
    private final Set<String> anchors;
    private final Map<String, Integer> messages = new HashMap<>();

    /** {@code anchors} holds those that the page has given out, and gains this table's. */
    StepsHtml(Html html, Attempt attempt, List<Ladder.Rung> rungs, Set<String> anchors) {
        this.html = html;
        this.attempt = attempt;
        this.result = attempt.result();
        this.anchors = anchors;
        rungs.stream()
                .filter(rung -> rung.entry().packet() != null && rung.entry().step() != null)
                .forEach(rung -> messages.putIfAbsent(rung.entry().step(), rung.index()));
    }

    void draw(boolean open) {
        List<StepResult> steps = result.steps();
        if (steps.isEmpty()) {
            return;
        }
        int checks = steps.stream().mapToInt(StepResult::checks).sum();
        html.fold(open, "steps", "Steps", Words.count(steps.size(), "step") + ", " + Words.count(checks, "check"));
        html.open("table", "")
                .headings("St", "Procedure", "U - S", "Message", "TP", "P/F", "Result", "Checks", "At (s)");
        boolean phases = steps.stream().anyMatch(step -> !step.phase().equals("body"));
        String phase = "";
        for (StepResult step : steps.subList(0, Math.min(steps.size(), CaseHtml.STEPS_SHOWN))) {
            if (phases && !step.phase().equals(phase)) {
                phase = step.phase();
                html.open("tr", "phase")
                        .open("td", "", "colspan", "9")
                        .text(phase)
                        .close("td")
                        .close("tr");
            }
            step(step);
        }
        html.close("table");
        html.leftOut(steps.size() - CaseHtml.STEPS_SHOWN, "step");
        html.close("details");
    }

    private void step(StepResult step) {
        String anchor = attempt.anchor(step.label());
        if (anchors.add(anchor)) {
            html.open("tr", step.verdict().name(), "id", anchor);
        } else {
            html.open("tr", step.verdict().name());
        }
        html.open("th", "").link(Attempt.fragment(anchor), step.label()).close("th");
        html.open("td", "", "title", step.source()).text(step.text());
        if (!step.note().isEmpty()) {
            html.element("div", "aside", step.note());
        }
        html.close("td").element("td", "mono", step.direction()).open("td", "");
        Integer message = messages.get(step.label());
        if (message == null) {
            html.text(step.message());
        } else {
            html.link(Attempt.fragment(TraceHtml.anchor(attempt, message)), step.message());
        }
        html.close("td");
        html.element("td", "", step.purpose() == null ? "" : step.purpose()).element("td", "", step.column());
        String outcome = switch (step.verdict()) {
            case NONE -> result.verdict() == Verdict.NONE ? "" : step.startMicros() == null ? "not reached" : "begun";
            case SKIPPED -> "skipped";
            case PASS -> step.column().isEmpty() ? "done" : "PASS";
            case FAIL, ERROR, INCONC -> step.verdict().name();
        };
        html.element("td", outcome.equals(step.verdict().name()) ? "verdict" : "aside", outcome);
        html.element("td", "", step.checks() == 0 ? "" : Integer.toString(step.checks()));
        html.element("td", "", step.startMicros() == null ? "" : Words.seconds(step.startMicros()))
                .close("tr");
    }
}
