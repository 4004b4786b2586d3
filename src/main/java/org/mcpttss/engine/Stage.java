package org.mcpttss.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpttss.profile.OffNetwork;
import org.mcpttss.result.Verdict;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.Flow;
import org.mcpttss.testcase.Step;
import org.mcpttss.testcase.TestCase;

/** What the parts of the engine share while one case runs. */
final class Stage {
    final TestCase testCase;
    final Setup setup;
    final Ports ports;
    final Timeline timeline;
    final Observer observer;
    final Board board;
    final Scorecard scorecard;
    final Trace trace;

    /** The link of an off-network case. */
    final Optional<OffNetwork> offNetwork;

    final Ledger ledger = new Ledger();
    final UserDeadlines deadlines = new UserDeadlines(this);

    Stage(TestCase testCase, Flow opening, Setup setup, Ports ports, Timeline timeline, Observer observer) {
        this.testCase = testCase;
        this.setup = setup;
        this.ports = ports;
        this.timeline = timeline;
        this.observer = observer;
        offNetwork = testCase.file().isOffNetwork() ? Optional.of(OffNetwork.of(setup.profile())) : Optional.empty();
        board = new Board(new Flow.Series(List.of(opening, testCase.all())));
        opening.steps().forEach(step -> board.run(step.label()).opening = true);
        ruleOut(testCase.all());
        scorecard = new Scorecard(testCase, board, setup, deadlines::excuse);
        trace = new Trace(timeline, (index, entry) -> observer.traced(testCase.id(), index, entry));
    }

    private void ruleOut(Flow flow) {
        if (flow instanceof Flow.Gate gate
                && !gate.ofStep()
                && setup.profile().supports(gate.name()) != gate.wanted()) {
            gate.steps().forEach(step -> board.run(step.label()).ruledOut = true);
        } else {
            flow.parts().forEach(this::ruleOut);
        }
    }

    Values values(Step.Exchange step, @Nullable Seen seen) {
        Values known = board.values(step, seen, timeline.started());
        if (offNetwork.isEmpty() || step.table().isSip()) {
            return known;
        }
        return reference -> new OffNetworkCall(this, step, seen)
                .resolve(reference, offNetwork.get())
                .or(() -> known.resolve(reference));
    }

    /** A timer of the steps, which is void once the case has stopped. */
    Timeline.Timer after(Duration delay, Runnable task) {
        return timeline.after(delay, () -> {
            if (!scorecard.stopped()) {
                task.run();
            }
        });
    }

    void open(StepRun run) {
        run.status = StepRun.Status.OPEN;
        run.start = timeline.now();
    }

    void pass(StepRun run) {
        settle(run, Verdict.PASS);
        release(run, StepRun.Status.DONE);
    }

    /** Gives a step its verdict, unless it has one. */
    void settle(StepRun run, Verdict verdict) {
        if (run.verdict == Verdict.NONE) {
            run.verdict = verdict;
        }
        run.end = timeline.now();
        // An action was shown when it was asked, which keeps the table's order.
        if (!(run.step instanceof Step.User user)
                || user.isCheck()
                || user.toNetwork()
                || run.verdict.compareTo(Verdict.PASS) > 0) {
            observer.stepEnded(testCase.id(), run.result());
        }
    }

    void skip(Flow flow, String note) {
        flow.steps()
                .map(step -> board.run(step.label()))
                .filter(run -> !run.isOver())
                .forEach(run -> {
                    run.verdict = Verdict.SKIPPED;
                    run.note = note;
                    run.start = null;
                    release(run, StepRun.Status.SKIPPED);
                });
    }

    void release(StepRun run, StepRun.Status status) {
        run.status = status;
        List<Runnable> followers = List.copyOf(run.followers);
        run.followers.clear();
        followers.forEach(Runnable::run);
    }

    void whenOver(@Nullable String label, Runnable task) {
        board.find(label).filter(run -> !run.isOver()).ifPresentOrElse(run -> run.followers.add(task), task);
    }
}
