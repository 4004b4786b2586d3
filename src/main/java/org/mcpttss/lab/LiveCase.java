package org.mcpttss.lab;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.engine.Engine;
import org.mcpttss.report.HtmlParts;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.TestCase;

/** A case as far as it has come. Thread-safe. */
final class LiveCase {
    private final String key = UUID.randomUUID().toString();
    private final CaseResult planned;
    private final Map<String, StepResult> opening = new LinkedHashMap<>();
    private final Map<String, StepResult> steps = new LinkedHashMap<>();
    private final List<TraceEntry> trace = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Countdown> countdowns = new LinkedHashMap<>();
    private @Nullable CaseResult ended;

    /** The step that awaits the reply of an adapter, the network or the operator. */
    private @Nullable String asked;

    private int revision;

    private record Countdown(Duration time, long endsAt) {}

    LiveCase(TestCase testCase) {
        planned = Engine.notRun(testCase, Verdict.NONE, "");
        planned.steps().forEach(step -> steps.put(step.label(), step));
    }

    /** Tells this attempt from every other. */
    String key() {
        return key;
    }

    String id() {
        return planned.id();
    }

    synchronized void stepEnded(StepResult step) {
        (steps.containsKey(step.label()) ? steps : opening).put(step.label(), step);
        countdowns.remove(step.label());
        revision++;
    }

    synchronized void waiting(String step, Duration time) {
        countdowns.put(step, new Countdown(time, System.nanoTime() + time.toNanos()));
    }

    synchronized void traced(int index, TraceEntry entry) {
        if (index < trace.size()) {
            trace.set(index, entry);
        } else {
            trace.add(entry);
        }
        if (entry.kind() == TraceEntry.Kind.ASK) {
            asked = entry.step();
        } else if (entry.kind() == TraceEntry.Kind.ANSWER && entry.step() != null) {
            asked = entry.step().equals(asked) ? null : asked;
            steps.computeIfPresent(entry.step(), (label, step) -> answered(step, entry.summary()));
            opening.computeIfPresent(entry.step(), (label, step) -> answered(step, entry.summary()));
        }
        revision++;
    }

    /** The engine reports an action when it is asked for. An answer that decides a verdict ends the case at once. */
    private static StepResult answered(StepResult step, String answer) {
        return new StepResult(
                step.label(),
                step.phase(),
                step.text(),
                step.direction(),
                step.message(),
                step.purpose(),
                step.column(),
                step.column().isEmpty() && answer.matches("done|not-offered") ? Verdict.PASS : step.verdict(),
                answer.equals("done") ? "" : "the answer was " + answer,
                step.startMicros(),
                step.endMicros(),
                step.checks(),
                step.source());
    }

    synchronized void ended(CaseResult result) {
        ended = result;
        countdowns.clear();
        trace.clear();
        revision++;
    }

    synchronized boolean isOver() {
        return ended != null;
    }

    synchronized void note(String text) {
        notes.add(text);
        revision++;
    }

    /** This result with the notes, if it is this attempt's. */
    synchronized CaseResult noted(CaseResult result) {
        boolean mine =
                ended != null && result.id().equals(id()) && result.started().equals(ended.started());
        return mine && !notes.isEmpty() ? result.withNotes(notes) : result;
    }

    /** Its verdict is NONE until the case has ended. */
    synchronized CaseResult result() {
        CaseResult soFar = ended != null
                ? ended
                : new CaseResult(
                        planned.id(),
                        planned.title(),
                        planned.origin(),
                        Verdict.NONE,
                        null,
                        "",
                        planned.purposes(),
                        planned.purposeTexts(),
                        List.of(),
                        List.of(),
                        planned.started(),
                        0,
                        Stream.concat(opening.values().stream(), steps.values().stream())
                                .toList(),
                        List.copyOf(trace));
        return soFar.withNotes(notes);
    }

    synchronized Map<String, Object> json() {
        Map<String, Object> json = new HashMap<>();
        json.putAll(Map.of("key", key, "id", id(), "title", planned.title(), "revision", revision));
        if (ended != null) {
            json.putAll(Map.of("verdict", ended.verdict(), "reason", HtmlParts.reason(ended)));
        }
        StepResult doing = asked == null ? null : steps.getOrDefault(asked, opening.get(asked));
        if (doing != null && ended == null) {
            json.put("doing", doing.text());
        }
        countdowns.forEach((label, countdown) -> {
            long left = Duration.ofNanos(countdown.endsAt() - System.nanoTime()).toMillis();
            StepResult step = steps.get(label);
            if (left > 0 && step != null) {
                json.put(
                        "countdown",
                        Map.of(
                                "step",
                                label,
                                "text",
                                step.text(),
                                "left",
                                left,
                                "of",
                                countdown.time().toMillis()));
            }
        });
        return json;
    }
}
