package org.mcpttss.input;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Keys with values, in the file's order.
 *
 * @param name the key that it stands under, or empty
 */
public record Mapping(String name, Map<String, Entry> entries, Position position) implements Node {

    /**
     * A key and its value.
     *
     * @param position that of the key
     */
    public record Entry(String key, Position position, Node value) {}

    public static Mapping empty(Position position) {
        return new Mapping("", Map.of(), position);
    }

    @Override
    public Mapping mapping() {
        return this;
    }

    /** Refuses every key but these. */
    public Mapping only(Collection<String> keys) {
        if (keys.containsAll(entries.keySet())) {
            return this;
        }
        List<Problem> problems = entries.values().stream()
                .filter(entry -> !keys.contains(entry.key()))
                .map(entry -> Problem.unknown(
                        entry.position(), "unknown key \"" + entry.key() + "\"" + under(), entry.key(), keys))
                .toList();
        throw new InputException(problems);
    }

    public Mapping only(String... keys) {
        return only(List.of(keys));
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    public Optional<Node> find(String key) {
        return Optional.ofNullable(entries.get(key)).map(Entry::value);
    }

    public Node require(String key) {
        return find(key).orElseThrow(() -> position.error("the key \"" + key + "\" is missing" + under()));
    }

    public String text(String key, String otherwise) {
        return find(key).map(Node::text).orElse(otherwise);
    }

    public boolean flag(String key, boolean otherwise) {
        return find(key).map(Node::flag).orElse(otherwise);
    }

    public List<Node> list(String key) {
        return find(key).map(Node::list).orElse(List.of());
    }

    /** The map under a key, empty if the key is missing. */
    public Mapping section(String key) {
        return find(key).map(Node::mapping).orElseGet(() -> new Mapping(key, Map.of(), position));
    }

    /** A copy with one value set, at any depth. */
    public Mapping with(List<String> path, Node value) {
        String key = path.get(0);
        Node child = path.size() == 1 ? value : section(key).with(path.subList(1, path.size()), value);
        Map<String, Entry> copy = new LinkedHashMap<>(entries);
        copy.put(key, new Entry(key, value.position(), child));
        return new Mapping(name, copy, position);
    }

    /** Demands the one format version that exists. */
    public Mapping inCurrentFormat() {
        Node format = find("format").orElseThrow(() -> position.error("the key \"format\" is missing; add format: 1"));
        if (!format.text().equals("1")) {
            throw format.position().error("this version of mcptt-ss reads format 1, not \"" + format.text() + "\"");
        }
        return this;
    }

    private String under() {
        return name.isEmpty() ? "" : " under \"" + name + "\"";
    }
}
