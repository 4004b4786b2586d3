package org.mcpttss.api;

import java.util.Map;

/**
 * What the user is to do, or to look for: one request of the upper-tester protocol.
 *
 * @param name such as {@code private-call}, or {@code check} for a question about what the user is shown
 * @param args strings and booleans
 * @param text the same in words for an operator
 */
public record Action(String name, Map<String, Object> args, String caseId, String step, String text) {

    /** An argument as text. Throws if the action has none of this name. */
    public String arg(String key) {
        Object value = args.get(key);
        if (value == null) {
            throw new IllegalArgumentException(name + " has no argument " + key + ", only " + args.keySet());
        }
        return value.toString();
    }
}
