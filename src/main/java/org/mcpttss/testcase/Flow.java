package org.mcpttss.testcase;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A step, or a way of combining steps. */
public sealed interface Flow permits Step, Flow.Series, Flow.AnyOrder, Flow.Choice, Flow.Option, Flow.Gate {

    List<? extends Flow> parts();

    /** Every step inside, in the file's order. */
    default Stream<Step> steps() {
        return parts().stream().flatMap(Flow::steps);
    }

    /** What a table shows above one of its parts; empty for none. */
    default String heading(boolean first) {
        if (this instanceof Gate gate) {
            return "If " + gate.condition() + ":";
        } else if (this instanceof Choice) {
            return first ? "Either:" : "or:";
        } else if (this instanceof AnyOrder) {
            return first ? "In any order:" : "and:";
        }
        return this instanceof Option ? "Optional:" : "";
    }

    /** One after the other. */
    record Series(List<Flow> parts) implements Flow {
        /** The first step of a branch that the UE chooses. */
        public Step.Expect opener() {
            return (Step.Expect) steps().findFirst().orElseThrow();
        }
    }

    /** All of these, side by side. */
    record AnyOrder(List<Series> parts) implements Flow {}

    /** The one whose first message the UE sends. */
    record Choice(List<Series> parts) implements Flow {}

    /**
     * Runs beside the steps after it, if the UE sends its first message in time.
     *
     * @param until the step whose end closes the option; null for the end of the phase, or if it has a time of its own
     */
    record Option(Series body, @Nullable String until) implements Flow {
        @Override
        public List<Series> parts() {
            return List.of(body);
        }

        /** How long the case waits for it; null if the case goes on meanwhile. */
        public @Nullable Duration window() {
            return body.opener().timing().within();
        }
    }

    /**
     * Runs only if the client has, or lacks, a capability; or only if an earlier step took place, or did not.
     *
     * @param name the capability, or the step's label, after which a slash may name a field that its message must have
     */
    record Gate(boolean ofStep, String name, boolean wanted, Flow body) implements Flow {
        /** Completes "if ...". */
        public String condition() {
            if (ofStep && name.contains("/")) {
                return "the message of step " + name.replaceFirst("/", wanted ? " has " : " lacks ");
            }
            return ofStep
                    ? "step " + name + (wanted ? " took place" : " did not take place")
                    : "the client " + (wanted ? "has " : "lacks ") + name;
        }

        @Override
        public List<Flow> parts() {
            return List.of(body);
        }
    }
}
