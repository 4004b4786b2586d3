package org.mcpttss.engine;

import java.util.Optional;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Level;
import org.mcpttss.server.Background;
import org.mcpttss.table.Deviation;
import org.mcpttss.table.MessageTable;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.Step;

/** Whether a message is of the kind that a step wants, whatever its time and its faults. */
final class Recognition {
    private final Stage stage;

    Recognition(Stage stage) {
        this.stage = stage;
    }

    boolean exactly(Step.Expect step, Seen seen) {
        return stage.board.fits(step, seen)
                && step.table().recognises(seen.sip().message(), stage.values(step, seen))
                && !isStrayWithdrawal(step, seen);
    }

    /**
     * A client may still be signing out, or clear its old bindings first. That is no attempt at a step of the sign-in,
     * unless the step asks for this very expiry.
     */
    private boolean isStrayWithdrawal(Step.Expect step, Seen seen) {
        if (!step.served()
                || !stage.testCase.file().startsSignedOut()
                || !seen.isSip()
                || !Background.withdraws(seen.sip())) {
            return false;
        }
        Values values = stage.values(step, seen);
        return step.table().rows().stream()
                .filter(row -> SipMessage.EXPIRY.contains(row.path().toString()))
                .noneMatch(row -> !seen.message().select(row.path()).isEmpty()
                        && row.appliesTo(seen.message(), values)
                        && row.accepts(seen.message(), values));
    }

    /** Whether a message that is not what a step wants can only be a faulty attempt at it. */
    boolean loosely(Step.Expect step, Seen seen) {
        SipMessage sip = seen.sip();
        // A step that only warns of a message must not excuse another.
        if (step.table().status() == 100 || (step.forbidden() && step.head().level() != Level.MUST)) {
            return false;
        }
        if (sip.isResponse()) {
            return step.table().isResponse()
                    && (seen.transaction() == null
                            ? sip.status() == step.table().status()
                                    && stage.board.request(step).isPresent()
                            : stage.board.request(step).equals(Optional.of(seen.transaction())));
        }
        boolean inOtherCall = seen.dialog() != null
                && stage.board.isNamed(seen.dialog())
                && !stage.board.dialog(step).equals(Optional.of(seen.dialog()));
        return (seen.isFloor() || seen.isMonp() || sip.isRequest())
                && seen.method().equals(step.table().method())
                && !seen.isHttp()
                && !inOtherCall;
    }

    /** The field that keeps a request of the step's method from being its message. */
    Optional<Deviation> mismatch(Step.Expect step, Seen seen) {
        MessageTable table = step.table();
        Values values = stage.values(step, seen);
        return table.mismatch(seen.message(), values)
                .or(() -> table.check(seen.message(), values).stream()
                        .filter(one -> SipMessage.EXPIRY.contains(one.field()))
                        .findFirst());
    }
}
