package org.mcpttss.referenceue;

/** Why the UE makes a new offer in a session. */
sealed interface Change {
    record Refresh() implements Change {}

    record Hold(boolean on) implements Change {}

    record Reprioritise(Priority to) implements Change {}

    /** From now on, a call over this pre-established session asks for the floor. */
    record ImplicitFloor() implements Change {}
}
