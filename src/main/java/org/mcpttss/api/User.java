package org.mcpttss.api;

/** The upper tester as code: it works the client in place of a person. */
@FunctionalInterface
public interface User {

    /**
     * Called on a thread of its own for each action, so it may block until the SS has answered the client. An exception,
     * or no reply within {@code timers.upper-tester}, makes the case ERROR and never FAIL.
     */
    Reply act(Action action) throws Exception;
}
