package org.mcpttss.testcase;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.Position;
import org.mcpttss.result.Level;
import org.mcpttss.table.MessageTable;

/** One line of a test table. */
public sealed interface Step extends Flow {

    Head head();

    /** The table's "Procedure" column. */
    String text();

    default String label() {
        return head().label();
    }

    @Override
    default List<Flow> parts() {
        return List.of();
    }

    @Override
    default Stream<Step> steps() {
        return Stream.of(this);
    }

    /**
     * What every step has.
     *
     * @param column P, F or empty
     * @param level that of a deviation from the step itself, as opposed to one of its table's rows
     * @param delay a pause before the step, which a shortened run keeps
     */
    record Head(
            String label,
            Phase phase,
            @Nullable String purpose,
            String column,
            Level level,
            String clause,
            Duration delay,
            Position position) {}

    /**
     * A request to the upper tester: an action of the user, or a question about what the user was shown.
     *
     * @param args strings and booleans
     * @param answer the reply that lets the case go on: done, yes or no
     * @param mayBeAbsent whether the client may not offer the action at all
     * @param within how long a timer of the client leaves for it, from the message before; null if none runs
     * @param toNetwork whether the SS's own network is asked in place of the upper tester; the case waits for it
     */
    record User(
            Head head,
            String text,
            String action,
            Map<String, Object> args,
            String answer,
            boolean mayBeAbsent,
            @Nullable Duration within,
            boolean toNetwork)
            implements Step {
        public boolean isCheck() {
            return action.equals("check");
        }
    }

    /** A message in either direction. */
    sealed interface Exchange extends Step {
        MessageTable table();

        /** The name of the call that it belongs to; empty outside any. */
        String dialog();

        /** The step of the request that it answers, acknowledges or cancels. */
        @Nullable
        String request();

        /** Whether it is the request that starts its dialog. */
        boolean opensDialog();
    }

    record Send(
            Head head,
            String text,
            MessageTable table,
            String dialog,
            @Nullable String request,
            boolean opensDialog) implements Exchange {}

    /**
     * With F in the verdict column, the message is forbidden.
     *
     * @param served whether the network answers the request, and no step
     */
    record Expect(
            Head head,
            String text,
            MessageTable table,
            String dialog,
            @Nullable String request,
            boolean opensDialog,
            Timing timing,
            boolean served)
            implements Exchange {
        public boolean forbidden() {
            return head.column().equals("F");
        }
    }

    /**
     * When a message is due.
     *
     * @param within null for the profile's reply time
     * @param dueAfter a step before whose end the time does not start to run
     * @param packets how many must come in that time; more than one only for RTP
     */
    record Timing(
            Duration notBefore,
            @Nullable Duration within,
            @Nullable String dueAfter,
            int packets) {}

    record Wait(Head head, String text, Duration time) implements Step {}
}
