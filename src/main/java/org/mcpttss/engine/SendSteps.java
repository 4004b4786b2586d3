package org.mcpttss.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.Step;

/** The steps of the SS. Live or recorded, one ends when its message is seen on the wire. */
final class SendSteps {
    private final Stage stage;
    private final Optional<Simulator> simulator;
    private final List<Open> open = new ArrayList<>();

    /** Messages of the SS that no step has claimed yet. */
    private final List<Seen> unclaimed = new ArrayList<>();

    private record Open(StepRun run, Step.Send step, Runnable then) {}

    SendSteps(Stage stage, Optional<Simulator> simulator) {
        this.stage = stage;
        this.simulator = simulator;
    }

    void run(StepRun run, Step.Send step, Runnable then) {
        stage.open(run);
        open.add(new Open(run, step, then));
        if (!claim()) {
            simulator.ifPresent(live -> live.send(step));
            if (!stage.ports.foreign()) {
                stage.after(stage.setup.reply().plusSeconds(10), () -> {
                    if (!run.isOver()) {
                        stage.scorecard.stop(
                                run,
                                Verdict.ERROR,
                                "The SS could not send " + step.table().title() + ".");
                    }
                });
            }
        }
    }

    /**
     * Whether a step sends this message.
     *
     * @param later whether a step that is not open yet counts
     */
    boolean awaits(Seen seen, boolean later) {
        return stage.board.runs().stream()
                .anyMatch(run -> (later ? !run.isOver() : run.status == StepRun.Status.OPEN)
                        && run.step instanceof Step.Send step
                        && isFor(step, seen));
    }

    private boolean isFor(Step.Send step, Seen seen) {
        return stage.board.fits(step, seen) && step.table().recognises(seen.message(), stage.values(step, seen));
    }

    void sent(Seen seen) {
        unclaimed.add(seen);
        claim();
    }

    private boolean claim() {
        for (Open one : open) {
            for (Seen seen : unclaimed) {
                if (isFor(one.step(), seen)) {
                    open.remove(one);
                    unclaimed.remove(seen);
                    stage.board.took(one.run(), seen);
                    stage.trace.assign(seen.index(), one.run().label());
                    stage.pass(one.run());
                    one.then().run();
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the server in a capture has sent a request or a final response that no step has claimed. */
    boolean hasStrayed() {
        return stage.ports.foreign() && unclaimed.stream().anyMatch(seen -> seen.status() == 0 || seen.status() >= 200);
    }

    /** How the server in a capture has left the table, if it has: what the UE does then is not the UE's fault. */
    Optional<String> departure() {
        if (!stage.ports.foreign()) {
            return Optional.empty();
        }
        return unclaimed.stream()
                .filter(seen -> seen.sip().status() != 100)
                .findFirst()
                .map(seen -> "sent " + seen.summary() + ", which the table does not have there")
                .or(() -> open.stream()
                        .findFirst()
                        .map(one -> "did not send the " + one.step().table().title() + " of step "
                                + one.run().label()));
    }
}
