package org.mcpttss.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Message;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.Step;

/** How far one step has got. */
final class StepRun {
    /** A user's step is done once it is asked; its verdict comes with the reply. */
    enum Status {
        PENDING,
        OPEN,
        DONE,
        SKIPPED
    }

    final Step step;

    /** The steps that the table puts before this one, but for optional ones. */
    final List<StepRun> before;

    /** Run when the step is done or skipped. */
    final List<Runnable> followers = new ArrayList<>();

    /** One of the steps that come before those of every case. */
    boolean opening;

    /** The profile's capabilities will skip it when its turn comes, so no message need wait for it. */
    boolean ruledOut;

    Status status = Status.PENDING;
    Verdict verdict = Verdict.NONE;
    String note = "";
    int checks;

    @Nullable
    Long start;

    @Nullable
    Long end;

    /** When it took effect: its message's time, or the end of its wait. */
    long effect;

    @Nullable
    Seen seen;

    /** Its message, SIP or RTP. */
    @Nullable
    Message message;

    StepRun(Step step, List<StepRun> before) {
        this.step = step;
        this.before = before;
    }

    String label() {
        return step.label();
    }

    boolean isOver() {
        return status == Status.DONE || status == Status.SKIPPED;
    }

    StepResult result() {
        Step.Head head = step.head();
        return new StepResult(
                head.label(),
                head.phase().word(),
                step.text(),
                step instanceof Step.Expect ? "-->" : step instanceof Step.Send ? "<--" : "-",
                step instanceof Step.Exchange exchange ? exchange.table().kind() : "",
                head.purpose(),
                head.column(),
                verdict,
                note,
                start,
                end,
                checks,
                head.position().brief());
    }
}
