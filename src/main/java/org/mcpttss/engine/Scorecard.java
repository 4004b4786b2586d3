package org.mcpttss.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.profile.Waiver;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Level;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.mcpttss.table.Deviation;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.Phase;
import org.mcpttss.testcase.Step;
import org.mcpttss.testcase.TestCase;

/** Turns what happened at the steps into findings and verdicts. The first verdict other than PASS stands. */
final class Scorecard {
    private final TestCase testCase;
    private final Board board;
    private final Setup setup;
    private final Supplier<Optional<Excuse>> excuses;
    private final List<Finding> findings = new ArrayList<>();
    private final Set<String> notChecked = new LinkedHashSet<>();
    private final Map<String, Verdict> charged = new HashMap<>();
    private Verdict verdict = Verdict.PASS;
    private @Nullable String step;
    private String reason = "";
    private boolean stopped;

    /** A step at which the set-up has spoilt what the UE does next. */
    record Excuse(StepRun run, String reason) {}

    Scorecard(TestCase testCase, Board board, Setup setup, Supplier<Optional<Excuse>> excuses) {
        this.excuses = excuses;
        this.testCase = testCase;
        this.board = board;
        this.setup = setup;
        notChecked.addAll(testCase.file().notChecked());
    }

    /** Whether the case cannot go on. */
    boolean stopped() {
        return stopped;
    }

    boolean fails(Level level) {
        return level.fails(setup.strict());
    }

    boolean fails(Deviation deviation) {
        return findings(List.of(deviation), testCase.id(), "", null, setup)
                .get(0)
                .fails();
    }

    void notChecked(String sentence) {
        notChecked.add(sentence);
    }

    /**
     * Records a step's deviations, and stops the case if one of them fails.
     *
     * @param message the index in the trace of the message that has them
     */
    void judge(StepRun run, List<Deviation> deviations, @Nullable Integer message) {
        List<Finding> found = findings(deviations, testCase.id(), run.label(), message, setup);
        boolean fails = found.stream().anyMatch(Finding::fails);
        Optional<Excuse> excuse = found.isEmpty() ? Optional.empty() : excuses.get();
        if (excuse.isPresent() && fails) {
            stop(excuse.get().run(), Verdict.INCONC, excuse.get().reason());
            notChecked("What followed at step " + run.label() + ": " + sentence(found));
            return;
        }
        found.stream()
                .filter(finding -> excuse.isEmpty() || !finding.field().equals(Dispatcher.ORDER))
                .forEach(findings::add);
        if (fails) {
            stop(run, run.step.head().phase() == Phase.BODY ? Verdict.FAIL : Verdict.INCONC, sentence(found));
        }
    }

    static List<Finding> findings(
            List<Deviation> deviations, String caseId, String step, @Nullable Integer message, Setup setup) {
        List<Finding> found = new ArrayList<>(deviations.size());
        for (Deviation one : deviations) {
            boolean fails = one.level().fails(setup.strict());
            String waiver = !fails
                    ? null
                    : setup.profile().waivers().stream()
                            .filter(rule -> rule.covers(caseId, one.field(), one.clause()))
                            .map(Waiver::reason)
                            .findFirst()
                            .orElse(null);
            found.add(new Finding(
                    one.level(),
                    step,
                    one.field(),
                    one.expected(),
                    one.actual(),
                    one.clause(),
                    fails && waiver == null,
                    message,
                    one.span(),
                    waiver));
        }
        return found;
    }

    /** The first failing finding in words. */
    static String sentence(List<Finding> found) {
        List<Finding> failing = found.stream().filter(Finding::fails).toList();
        Finding first = failing.get(0);
        boolean ofField = !Set.of(
                        SipDecoder.MESSAGE, Dispatcher.ORDER, UserSteps.USER, UserSteps.NETWORK, MediaIntake.SPEECH)
                .contains(first.field());
        boolean quoted = ofField && first.span() != null && !first.actual().matches("(?s)present|empty|.* .*");
        String more = failing.size() == 1 ? "" : " (and " + (failing.size() - 1) + " more)";
        if (ofField && (quoted || first.actual().matches("absent|present|empty"))) {
            String actual = quoted ? "\"" + first.actual() + "\"" : first.actual();
            return first.field() + " is " + actual + "; expected "
                    + first.expected().replaceFirst("^(present|absent)$", "it to be $1") + more + ".";
        }
        return (ofField ? "In " + first.field() + ", expected " : "Expected ") + first.expected() + ", but got "
                + first.actual().replaceFirst("[.]$", "") + more + ".";
    }

    void stop(StepRun run, Verdict outcome, String why) {
        if (!stopped) {
            stopped = true;
            doubt(run, outcome, why);
        }
    }

    /** Gives a verdict without stopping the case: a later FAIL still counts. */
    void doubt(StepRun run, Verdict outcome, String why) {
        run.verdict = outcome;
        purposeOf(run)
                .ifPresent(purpose ->
                        charged.merge(purpose, outcome, (one, other) -> one.compareTo(other) > 0 ? one : other));
        conclude(run.label(), outcome, why);
    }

    void conclude(String label, Verdict outcome, String why) {
        if (outcome.compareTo(verdict) > 0) {
            verdict = outcome;
            step = label;
            reason = why;
        }
    }

    boolean passing() {
        return verdict == Verdict.PASS;
    }

    /** A user's action serves the purpose of the step that watches for its effect. */
    private Optional<String> purposeOf(StepRun run) {
        if (run.step.head().purpose() != null
                || !(run.step instanceof Step.User)
                || run.step.head().phase() != Phase.BODY) {
            return Optional.ofNullable(run.step.head().purpose());
        }
        return board.runs().stream()
                .filter(later -> later.step instanceof Step.Expect && later.before.contains(run))
                .findFirst()
                .map(later -> later.step.head().purpose());
    }

    private Verdict verdictOf(String purpose) {
        List<StepRun> runs = board.runs().stream()
                .filter(run -> purpose.equals(run.step.head().purpose()))
                .toList();
        if (charged.containsKey(purpose)) {
            return charged.get(purpose);
        }
        if (runs.stream().anyMatch(run -> run.verdict == Verdict.NONE)) {
            return Verdict.NONE;
        }
        boolean proved = runs.stream()
                .anyMatch(run ->
                        run.verdict == Verdict.PASS && !run.step.head().column().isEmpty());
        return proved ? Verdict.PASS : Verdict.SKIPPED;
    }

    CaseResult result(Instant started, long micros, List<TraceEntry> trace) {
        CaseFile file = testCase.file();
        Map<String, Verdict> purposes = new LinkedHashMap<>();
        file.purposes().keySet().forEach(purpose -> purposes.put(purpose, verdictOf(purpose)));
        if (passing() && (purposes.containsValue(Verdict.NONE) || !purposes.containsValue(Verdict.PASS))) {
            conclude(
                    board.current(run -> false).label(), Verdict.INCONC, "No step that gives a verdict could be made.");
        }
        return new CaseResult(
                file.id(),
                file.title(),
                file.origin(),
                verdict,
                step,
                passing() ? passed(purposes) : reason,
                purposes,
                file.purposes(),
                List.copyOf(findings),
                List.copyOf(notChecked),
                started,
                micros / 1000,
                board.runs().stream().map(StepRun::result).toList(),
                trace);
    }

    private String passed(Map<String, Verdict> purposes) {
        long waived =
                findings.stream().filter(finding -> finding.waiver() != null).count();
        return (purposes.containsValue(Verdict.SKIPPED)
                        ? "Every test purpose that could be checked passed"
                        : "Every test purpose passed")
                + (waived == 0 ? "." : ", with " + waived + (waived == 1 ? " deviation" : " deviations") + " waived.");
    }
}
