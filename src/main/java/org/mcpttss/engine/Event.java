package org.mcpttss.engine;

import org.jspecify.annotations.Nullable;
import org.mcpttss.result.Packet;

/** Something that the engine learns. Its time is the timeline's when it is delivered. */
public sealed interface Event {

    /** A packet went over the wire. One from the SS is announced just before it is written. */
    record Traffic(Packet packet, boolean fromSs) implements Event {}

    /** The request of a step is about to go to the upper tester. */
    record Asked(String step) implements Event {}

    /** The upper tester's reply, or {@link #UNSEEN}. */
    record Answered(String step, String result) implements Event {
        /** Stands for the reply in a capture that does not show the user. */
        public static final String UNSEEN = "unseen";
    }

    /**
     * A fault of a port or the upper tester.
     *
     * @param step the step whose request failed, if it was one
     */
    record Broken(@Nullable String step, String reason) implements Event {}

    /** The harness stood still for so many microseconds just as the time of a step ran out. */
    record Stalled(String step, long micros) implements Event {}

    /** The case cannot go on, through nobody's fault: an interruption, or a recording that ends or lacks bytes. */
    record Stopped(String reason) implements Event {}
}
