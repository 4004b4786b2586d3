package org.mcpttss.profile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.input.Position;

/** A profile as it was written. No record, so that printing a profile does not print the environment. */
public final class Source {
    private static final Pattern VARIABLE = Pattern.compile("\\$(\\$?)\\{([^}]*)}");
    private static final int DEEPEST_KEY = 3;

    private final Mapping file;
    private final String name;
    private final Path folder;
    private final List<String> overrides;
    private final Map<String, String> environment;

    Source(Mapping file, String name, Path folder, List<String> overrides, Map<String, String> environment) {
        this.file = file;
        this.name = name;
        this.folder = folder;
        this.overrides = List.copyOf(overrides);
        this.environment = environment;
    }

    String name() {
        return name;
    }

    Path folder() {
        return folder;
    }

    Map<String, String> environment() {
        return environment;
    }

    boolean has(String key) {
        return file.has(key) || overrides.stream().anyMatch(set -> set.startsWith(key + "."));
    }

    /** With {@code --set} and the environment applied. */
    Mapping expanded() {
        return expand(overridden(), environment).mapping();
    }

    /** The settings that read the environment, as they were written. */
    Map<String, String> unexpanded() {
        return unexpanded(overridden());
    }

    Source with(List<String> more) {
        return new Source(
                file,
                name,
                folder,
                Stream.concat(overrides.stream(), more.stream()).toList(),
                environment);
    }

    Source without(String section) {
        Map<String, Mapping.Entry> rest = new LinkedHashMap<>(file.entries());
        rest.remove(section);
        List<String> others = overrides.stream()
                .filter(set -> !set.matches("(?s)" + section + "[.=].*"))
                .toList();
        return new Source(new Mapping(file.name(), rest, file.position()), name, folder, others, environment);
    }

    /** One for each entry under {@code clients}. */
    List<Source> clients() {
        Map<String, Mapping.Entry> shared = new LinkedHashMap<>(file.entries());
        shared.remove("clients");
        List<String> common =
                overrides.stream().filter(set -> !set.startsWith("name=")).toList();
        List<Source> clients = new ArrayList<>();
        for (Node node : file.list("clients")) {
            Mapping client = node.mapping();
            if (client.has("clients")) {
                throw client.require("clients").position().error("a client cannot have clients of its own");
            }
            Map<String, Mapping.Entry> base = new LinkedHashMap<>(shared);
            base.remove("name");
            if (Stream.of("kind", "url", "command").anyMatch(client.section("upper-tester")::has)) {
                base.remove("upper-tester");
            }
            Mapping whole = merged(new Mapping("", base, file.position()), client);
            clients.add(new Source(whole, name + "-" + (clients.size() + 1), folder, common, environment));
        }
        return clients;
    }

    private static Mapping merged(Mapping under, Mapping over) {
        Map<String, Mapping.Entry> entries = new LinkedHashMap<>(under.entries());
        over.entries()
                .forEach((key, entry) -> entries.merge(
                        key,
                        entry,
                        (old, fresh) -> old.value() instanceof Mapping first && fresh.value() instanceof Mapping second
                                ? new Mapping.Entry(key, fresh.position(), merged(first, second))
                                : fresh));
        return new Mapping(under.name(), entries, over.position());
    }

    private Mapping overridden() {
        Mapping root = file;
        for (String override : overrides) {
            int equals = override.indexOf('=');
            if (equals < 1) {
                throw Position.of("--set " + override).error("expected key.path=value, such as ue.transport=tcp");
            }
            String key = override.substring(0, equals);
            List<String> path = List.of(key.split("\\.", -1));
            if (path.get(0).equals("clients")) {
                throw Position.of("--set " + key).error("clients can be listed only in the file");
            } else if (path.size() > DEEPEST_KEY || path.contains("")) {
                throw Position.of("--set " + key).error("expected a key such as name, ue.transport or ue.auth.scheme");
            }
            root = root.with(path, new Node.Scalar(override.substring(equals + 1), Position.of("--set " + key)));
        }
        return root;
    }

    private static Map<String, String> unexpanded(Mapping root) {
        Map<String, String> found = new TreeMap<>();
        root.entries().forEach((key, entry) -> {
            if (entry.value() instanceof Mapping section) {
                unexpanded(section).forEach((inner, text) -> found.put(key + "." + inner, text));
            } else if (entry.value() instanceof Node.Scalar scalar
                    && VARIABLE.matcher(scalar.value())
                            .results()
                            .anyMatch(variable -> variable.group(1).isEmpty())) {
                found.put(key, scalar.value());
            }
        });
        return found;
    }

    private static Node expand(Node node, Map<String, String> environment) {
        if (node instanceof Mapping mapping) {
            Map<String, Mapping.Entry> entries = new LinkedHashMap<>();
            mapping.entries()
                    .forEach((key, entry) -> entries.put(
                            key, new Mapping.Entry(key, entry.position(), expand(entry.value(), environment))));
            return new Mapping(mapping.name(), entries, mapping.position());
        } else if (node instanceof Node.Scalar scalar) {
            String text = VARIABLE.matcher(scalar.value()).replaceAll(variable -> {
                String value = variable.group(1).isEmpty()
                        ? environment.get(variable.group(2))
                        : variable.group().substring(1);
                if (value == null) {
                    throw node.position().error("the environment variable " + variable.group(2) + " is not set");
                }
                return java.util.regex.Matcher.quoteReplacement(value);
            });
            return new Node.Scalar(text, scalar.missing(), scalar.position());
        }
        return new Node.Sequence(
                node.list().stream().map(item -> expand(item, environment)).toList(), node.position());
    }
}
