package org.mcpttss.engine;

import java.time.Duration;
import org.mcpttss.message.Message;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.Step;

/** Follows a case while it runs. Called on the engine's thread. */
public interface Observer {
    Observer NONE = new Observer() {};

    default void stepEnded(String caseId, StepResult step) {}

    /** The message that the user's action of this step leads to has come, so nobody need confirm the action. */
    default void tookEffect(String caseId, String step) {}

    /** A wait or a silence has begun, and the SS has nothing to do for this long. */
    default void waiting(String caseId, String step, Duration time) {}

    /** A step's message is about to be held against its table, with these values. */
    default void checking(Step.Expect step, Message message, Values values) {}

    /** An entry has been added to the trace, or has been given its step or note. */
    default void traced(String caseId, int index, TraceEntry entry) {}
}
