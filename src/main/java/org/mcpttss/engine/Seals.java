package org.mcpttss.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Message;
import org.mcpttss.result.Level;
import org.mcpttss.result.Packet;
import org.mcpttss.result.Seal;
import org.mcpttss.result.Span;
import org.mcpttss.table.Deviation;

/** Turns what was wrong with a packet's protection into findings. */
final class Seals {
    private Seals() {}

    static List<Deviation> deviations(Packet packet, @Nullable Message clear) {
        Seal seal = packet.seal();
        return seal == null
                ? List.of()
                : seal.flaws().stream()
                        .map(flaw -> new Deviation(
                                flaw.level(),
                                flaw.field(),
                                flaw.expected(),
                                flaw.actual(),
                                flaw.clause(),
                                span(flaw.field(), clear)))
                        .toList();
    }

    /** Why the packet cannot be judged, if the SS lacks its key. */
    static Optional<String> unopened(Packet packet) {
        return Optional.ofNullable(packet.seal())
                .map(Seal::unopened)
                .map(why -> "A protected message was not judged: " + why + ".");
    }

    /** Content that is still encrypted has nothing to tell a table, so the table's findings on it would only mislead. */
    static boolean hidesContent(Packet packet) {
        Seal seal = packet.seal();
        return seal != null
                && seal.flaws().stream().anyMatch(flaw -> flaw.level() == Level.MUST)
                && Stream.of("EncryptedData", "mc1-encryption")
                        .anyMatch(packet.bytes().latin1()::contains);
    }

    private static @Nullable Span span(String field, @Nullable Message clear) {
        try {
            return clear == null
                    ? null
                    : clear.select(FieldPath.parse(field)).stream()
                            .findFirst()
                            .map(Field::span)
                            .orElse(null);
        } catch (IllegalArgumentException e) {
            // The path has the names that the UE gave its elements.
            return null;
        }
    }
}
