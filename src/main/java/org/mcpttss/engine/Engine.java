package org.mcpttss.engine;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.mcpttss.input.Durations;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.Flow;
import org.mcpttss.testcase.TestCase;

/** Runs one case once, on the calling thread. */
public final class Engine {
    private static final Duration DEFAULT_GUARD = Duration.ofMinutes(10);
    private static final Duration GUARD_TICK = Duration.ofMillis(250);

    /** A UE that has failed already gets only this long to help with a clean end. */
    private static final Duration SHORT_POSTAMBLE = Duration.ofSeconds(1);

    private static final int MOST_LEFTOVERS = 100;
    private static final String POSTAMBLE = "postamble";

    private final Stage stage;
    private final Optional<Simulator> simulator;
    private final Optional<Postamble> postamble;
    private final UserSteps user;
    private final Watches watches;
    private final SendSteps sends;
    private final Intake intake;
    private final Flow opening;
    private boolean stepsOver;
    private boolean tidying;
    private boolean over;

    public Engine(TestCase testCase, Setup setup, Ports ports, Timeline timeline, Observer observer) {
        opening = Opening.of(testCase, setup.profile(), ports.foreign());
        stage = new Stage(testCase, opening, setup, ports, timeline, observer);
        simulator = ports.network().map(network -> new Simulator(stage, network));
        postamble = ports.network().map(network -> new Postamble(stage, network, simulator.orElseThrow()));
        user = new UserSteps(stage);
        watches = new Watches(
                stage, user, this::lastCall, request -> simulator.ifPresent(live -> live.answerBackground(request)));
        sends = new SendSteps(stage, simulator);
        intake = new Intake(stage, simulator, user, watches, sends);
    }

    /** The result of a case that is not run. */
    public static CaseResult notRun(TestCase testCase, Verdict verdict, String reason) {
        CaseFile file = testCase.file();
        Map<String, Verdict> purposes = new LinkedHashMap<>();
        file.purposes().keySet().forEach(purpose -> purposes.put(purpose, Verdict.NONE));
        List<StepResult> steps = testCase.steps().stream()
                .map(step -> new StepRun(step, List.of()).result())
                .toList();
        return new CaseResult(
                file.id(),
                file.title(),
                file.origin(),
                verdict,
                null,
                reason,
                purposes,
                file.purposes(),
                List.of(),
                List.of(),
                Instant.now().truncatedTo(java.time.temporal.ChronoUnit.MICROS),
                0,
                steps,
                List.of());
    }

    /** The result of a case that the profile's capabilities rule out, if they do. */
    public static Optional<CaseResult> skipped(TestCase testCase, Profile profile) {
        return testCase.file().requires().stream()
                .filter(capability -> !profile.supports(capability))
                .findFirst()
                .map(lacking ->
                        notRun(testCase, Verdict.SKIPPED, "The profile says that the client lacks " + lacking + "."));
    }

    /** Never throws: a fault of the harness is the verdict ERROR. */
    public CaseResult run() {
        Timeline timeline = stage.timeline;
        try {
            note(
                    () -> Notes.start(
                            stage.testCase.id(),
                            stage.setup,
                            stage.ports.network().map(Network::local)),
                    "case starts");
            stage.ports.open(this::accept);
            begin();
            while (!over && step()) {
                advance();
            }
        } catch (InterruptedException e) {
            accept(new Event.Stopped("The run was interrupted."));
            Thread.currentThread().interrupt();
        } catch (RuntimeException | StackOverflowError e) {
            accept(new Event.Broken(null, "A fault in mcptt-ss: " + e));
        } finally {
            timeline.close();
            stage.ports.close();
        }
        if (!stepsOver && !stage.scorecard.stopped()) {
            accept(new Event.Stopped("The case did not reach its end."));
        }
        note(Notes::end, "case ends");
        return stage.scorecard.result(timeline.started(), timeline.now(), stage.trace.entries());
    }

    /** Marks by which the next case knows late messages of this one. */
    public Set<String> leftovers() {
        return stage.ledger.marks(MOST_LEFTOVERS);
    }

    /** A fault in a step must not keep the postamble from running. */
    private boolean step() throws InterruptedException {
        try {
            return stage.timeline.runNext();
        } catch (IllegalStateException | UncheckedIOException e) {
            accept(new Event.Broken(null, "The SS cannot go on: " + e.getMessage()));
            return true;
        }
    }

    private void note(Supplier<String> data, String summary) {
        if (stage.ports.noted()) {
            stage.trace.note(TraceEntry.Kind.HARNESS, null, summary, data.get());
        }
    }

    private void begin() {
        Interpreter interpreter = new Interpreter(stage, user, watches, sends);
        TestCase plan = stage.testCase;
        interpreter.phase(
                opening,
                () -> interpreter.phase(
                        plan.preamble(),
                        () -> interpreter.phase(
                                plan.body(), () -> interpreter.phase(plan.postamble(), () -> stepsOver = true))));
        if (!stage.ports.foreign()) {
            guard(Objects.requireNonNullElse(plan.guard(), DEFAULT_GUARD), Duration.ZERO);
        }
    }

    /** The time of the upper tester, who may be a person, does not count. */
    private void guard(Duration limit, Duration used) {
        stage.after(GUARD_TICK, () -> {
            Duration now = user.busy() ? used : used.plus(GUARD_TICK);
            if (now.compareTo(limit) < 0) {
                guard(limit, now);
            } else if (!stepsOver) {
                stage.scorecard.stop(
                        watches.current(), Verdict.INCONC, "The guard time of " + Durations.text(limit) + " ran out.");
            }
        });
    }

    /** A step's time is about to run out. While the process stood still, no socket was read. */
    private void lastCall(Watch watch) {
        long pause = stage.timeline.recentPause();
        if (pause > 0 && !watch.step.forbidden()) {
            accept(new Event.Stalled(watch.run.label(), pause));
        } else {
            simulator.ifPresent(live -> live.lastCall(this::accept));
        }
    }

    private void accept(Event event) {
        if (event instanceof Event.Traffic traffic) {
            intake.accept(traffic);
        } else if (event instanceof Event.Asked asked) {
            user.asked(asked);
        } else if (event instanceof Event.Answered answered) {
            user.answered(answered);
        } else if (event instanceof Event.Stalled stalled) {
            note(() -> Notes.of(event), "the harness stood still");
            watches.extend(stalled);
        } else if (event instanceof Event.Broken broken) {
            note(() -> Notes.of(event), broken.reason());
            end(stage.board.find(broken.step()).orElseGet(watches::current), Verdict.ERROR, broken.reason());
        } else if (event instanceof Event.Stopped stopped) {
            note(() -> Notes.of(event), stopped.reason());
            String departure = sends.departure()
                    .map(how -> " The server in it " + how + ".")
                    .orElse("");
            end(watches.current(), Verdict.INCONC, stopped.reason() + departure);
        }
    }

    private void end(StepRun run, Verdict verdict, String reason) {
        if (!tidying) {
            stage.scorecard.stop(run, verdict, reason);
        } else {
            if (stage.scorecard.passing()) {
                stage.scorecard.conclude(POSTAMBLE, verdict, reason);
            }
            over = true;
        }
    }

    /** After each event: lets early messages in, and starts or ends the postamble. */
    private void advance() {
        if (!tidying) {
            intake.retryHeld();
            if (stepsOver || stage.scorecard.stopped()) {
                beginPostamble();
            }
        }
        if (tidying) {
            postamble.ifPresent(Postamble::tidy);
            over |= stage.ports.foreign() || stage.ledger.unsettled().isEmpty();
        }
    }

    private void beginPostamble() {
        tidying = true;
        intake.stopJudging();
        stage.board.runs().stream()
                .filter(run -> run.end == null && run.verdict.compareTo(Verdict.PASS) > 0)
                .forEach(run -> stage.settle(run, run.verdict));
        Duration reply = stage.setup.reply();
        Duration time = stage.scorecard.passing() || reply.compareTo(SHORT_POSTAMBLE) < 0 ? reply : SHORT_POSTAMBLE;
        stage.timeline.after(
                time,
                () -> end(
                        watches.current(),
                        Verdict.INCONC,
                        "The postamble waited " + Durations.text(time) + " in vain for "
                                + stage.ledger.unsettled().orElse("its end") + "."));
    }
}
