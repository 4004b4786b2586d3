package org.mcpttss.testcase;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.input.Position;
import org.mcpttss.input.Spelling;
import org.mcpttss.profile.Profile;
import org.mcpttss.table.Conditions;

/** The names that a profile's {@code pics} and a case can use. */
final class Capabilities {
    /** Known whatever the folder of cases holds. */
    private static final List<String> SERVICES = Stream.concat(
                    Profile.DERIVED.stream(),
                    Stream.of(
                            "private-call",
                            "call-back",
                            "forwarding",
                            "transfer",
                            "emergency-call",
                            "auto-answer",
                            "session-refresh",
                            "forced-answer",
                            "announced-transfer",
                            "emergency-display",
                            "floor-control",
                            "functional-alias",
                            "group-call",
                            "chat-call",
                            "imminent-peril",
                            "broadcast-call",
                            "temporary-group",
                            "multi-talker",
                            "dual-floor",
                            "floor-priority",
                            "floor-queueing",
                            "ambient-listening",
                            "pre-established-session",
                            "session-modification",
                            "first-to-answer",
                            "remote-call",
                            "rejoin",
                            "conference-event",
                            "affiliation",
                            "emergency-alert",
                            "location",
                            "group-selection"))
            .toList();

    private static final Pattern MENTION = Pattern.compile("\\bpics\\.([\\w-]+)");

    private Capabilities() {}

    /** The conditions that a profile puts in force. */
    static Conditions conditions(Profile profile) {
        return Conditions.of(profile.conditions(), (name, position) -> {
            check(name, position);
            return profile.supports(name);
        });
    }

    /** A case's own capability is fine; a near miss of a known one is a slip that would never skip it. */
    static void check(String name, Position position) {
        if (!SERVICES.contains(name) && Spelling.within(2, name, SERVICES).isPresent()) {
            throw position.unknown("capability", name, SERVICES);
        }
    }

    /**
     * Refuses a misspelt capability, which would count as supported.
     *
     * @param files the cases and what they share; read only if the profile names something unusual
     */
    static void check(Profile profile, Supplier<Stream<Mapping>> files) {
        Set<String> known = new HashSet<>(SERVICES);
        known.add(Profile.OTHERS);
        if (!known.containsAll(profile.pics().keySet())) {
            files.get().forEach(file -> {
                file.list("requires").forEach(name -> known.add(name.text()));
                mentions(file, known);
            });
        }
        profile.pics().forEach((name, capability) -> {
            if (!known.contains(name)) {
                throw capability.position().unknown("capability", name, known);
            }
        });
    }

    private static void mentions(Node node, Set<String> into) {
        if (node instanceof Mapping mapping) {
            mapping.entries().forEach((key, entry) -> {
                mentions(key, into);
                mentions(entry.value(), into);
            });
        } else if (node instanceof Node.Scalar scalar) {
            mentions(scalar.value(), into);
        } else {
            node.list().forEach(item -> mentions(item, into));
        }
    }

    private static void mentions(String text, Set<String> into) {
        MENTION.matcher(text).results().forEach(found -> into.add(found.group(1)));
    }
}
