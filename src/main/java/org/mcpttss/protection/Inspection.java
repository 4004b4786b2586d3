package org.mcpttss.protection;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Text;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Level;
import org.mcpttss.result.Packet;
import org.mcpttss.result.Seal;

/** Collects what the opening of one packet shows. */
final class Inspection {
    private static final int MOST_FLAWS = 20;

    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Seal.Flaw> flaws = new LinkedHashSet<>();
    private @Nullable String unopened;

    void note(String sentence) {
        notes.add(sentence);
    }

    void must(String field, String expected, String actual, String clause) {
        flaw(Level.MUST, field, expected, actual, clause);
    }

    void flaw(Level level, String field, String expected, String actual, String clause) {
        if (flaws.size() < MOST_FLAWS || (level == Level.MUST && flaws.size() < 2 * MOST_FLAWS)) {
            flaws.add(new Seal.Flaw(level, field, expected, Text.excerpt(actual), clause));
        }
    }

    boolean fails() {
        return flaws.stream().anyMatch(flaw -> flaw.level() == Level.MUST);
    }

    /** The SS lacks a key, and that need not be the client's fault. */
    void unopened(String why) {
        unopened = why;
    }

    /** The packet itself if there is nothing to say of it. */
    Packet of(Packet packet, Bytes clear) {
        if (clear.equals(packet.bytes()) && notes.isEmpty() && flaws.isEmpty() && unopened == null) {
            return packet;
        }
        return new Packet(
                packet.protocol(),
                packet.transport(),
                packet.from(),
                packet.to(),
                clear,
                new Seal(packet.bytes(), List.copyOf(notes), List.copyOf(flaws), unopened));
    }
}
