package org.mcpttss.result;

import org.jspecify.annotations.Nullable;

/**
 * One deviation of the UE.
 *
 * @param actual the value as it came, or a phrase such as "absent"
 * @param fails false for a warning
 * @param message the index in the case's trace of the message concerned, if there is one
 * @param span the faulty bytes of that message; null where the fault is that something is missing
 * @param waiver the profile's reason for letting it pass, if it would fail without one
 */
public record Finding(
        Level level,
        String step,
        String field,
        String expected,
        String actual,
        String clause,
        boolean fails,
        @Nullable Integer message,
        @Nullable Span span,
        @Nullable String waiver) {
    public Finding(
            Level level,
            String step,
            String field,
            String expected,
            String actual,
            String clause,
            boolean fails,
            @Nullable Integer message,
            @Nullable Span span) {
        this(level, step, field, expected, actual, clause, fails, message, span, null);
    }
}
