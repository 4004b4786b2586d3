package org.mcpttss.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a packet was protected (TS 33.180). It holds no key.
 *
 * @param wire the packet's true bytes
 * @param notes sentences on which keys and forms were used
 * @param flaws what is wrong with the protection
 * @param unopened why it cannot be judged, if the SS lacks a key through no fault of the client
 */
public record Seal(
        Bytes wire,
        List<String> notes,
        List<Flaw> flaws,
        @Nullable String unopened) {

    /** A finding that has no step yet. */
    public record Flaw(Level level, String field, String expected, String actual, String clause) {}
}
