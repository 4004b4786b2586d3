package org.mcpttss.api;

import java.util.Locale;

/** The answers of the upper-tester protocol. */
public enum Reply {
    DONE,
    /** The client's interface has no such choice now. */
    NOT_OFFERED,
    /** The test cannot make the client do it. The case is INCONC where its verdict needs the action. */
    UNSUPPORTED,
    YES,
    NO;

    /** The answer to a check. */
    public static Reply of(boolean shown) {
        return shown ? YES : NO;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
