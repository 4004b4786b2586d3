package org.mcpttss.testcase;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.input.Yaml;
import org.mcpttss.table.Memo;
import org.mcpttss.table.TableLibrary;

/**
 * What cases share, from the folders named {@code common}: default messages, procedures and user actions. A file is
 * read when it is first needed.
 */
final class Common {
    private static final Pattern NAME = Pattern.compile("[\\w-]+");

    private final List<Path> folders;
    private final Map<Path, Optional<Mapping>> files = new ConcurrentHashMap<>();
    private final Map<String, Optional<Mapping>> tables = new ConcurrentHashMap<>();
    private final Map<String, Mapping> procedures = new ConcurrentHashMap<>();
    private final Map<String, Map<String, Node>> actions = new ConcurrentHashMap<>();

    /**
     * Reads nothing yet.
     *
     * @param folders where a name is looked for, in this order
     */
    Common(List<Path> folders) {
        this.folders = folders;
    }

    /** The table {@code ue/message} is the key {@code message} in {@code messages/ue.yaml}. */
    TableLibrary tables() {
        return tables(null);
    }

    TableLibrary tables(@Nullable Memo memo) {
        return new TableLibrary(
                name -> once(tables, name, this::table),
                () -> names("messages").stream()
                        .flatMap(group -> read("messages", group)
                                .flatMap(file -> messages(file).entries().keySet().stream())
                                .map(key -> group + "/" + key))
                        .toList(),
                memo);
    }

    private Optional<Mapping> table(String name) {
        int slash = name.indexOf('/');
        return slash < 0
                ? Optional.empty()
                : read("messages", name.substring(0, slash))
                        .flatMap(file -> messages(file).find(name.substring(slash + 1)).stream())
                        .findFirst()
                        .map(Node::mapping);
    }

    /** Every thread gets the same value, and none waits while another reads. */
    private static <K, V> V once(Map<K, V> known, K key, Function<K, V> reader) {
        V value = known.get(key);
        if (value != null) {
            return value;
        }
        V read = reader.apply(key);
        return Objects.requireNonNullElse(known.putIfAbsent(key, read), read);
    }

    private static Mapping messages(Mapping file) {
        return file.only("format", "messages").section("messages");
    }

    Mapping procedure(Node name) {
        return once(
                procedures,
                name.text(),
                key -> read("procedures", key)
                        .findFirst()
                        .orElseThrow(() -> name.position().unknown("procedure", name.text(), names("procedures")))
                        .only("format", "title", "from", "params", "steps", "messages"));
    }

    /** The entries of one section in {@code upper-tester.yaml} and in the files of the folder of that name. */
    Map<String, Node> upperTester(String section) {
        return once(actions, section, this::readUpperTester);
    }

    private Map<String, Node> readUpperTester(String section) {
        Map<String, Node> all = new HashMap<>();
        Stream.concat(
                        read("", "upper-tester"),
                        names("upper-tester").stream().distinct().flatMap(name -> read("upper-tester", name)))
                .forEach(file -> file.only("format", "actions", "checks", "network")
                        .section(section)
                        .entries()
                        .forEach((name, entry) -> all.putIfAbsent(name, entry.value())));
        return all;
    }

    Stream<Mapping> everyFile() {
        return paths().stream().flatMap(path -> file(path).stream());
    }

    List<Path> paths() {
        return folders.stream()
                .flatMap(folder -> Catalogue.yamlFiles(folder).stream())
                .toList();
    }

    /** One file of each folder that has it. */
    Stream<Mapping> read(String subfolder, String name) {
        if (!NAME.matcher(name).matches()) {
            return Stream.empty();
        }
        return folders.stream()
                .flatMap(folder -> Stream.of(".yaml", ".yml")
                        .map(end -> folder.resolve(subfolder).resolve(name + end)))
                .flatMap(path -> file(path).stream());
    }

    private Optional<Mapping> file(Path path) {
        return files.computeIfAbsent(
                path, key -> Files.exists(key) ? Optional.of(Yaml.read(key).inCurrentFormat()) : Optional.empty());
    }

    private List<String> names(String subfolder) {
        return folders.stream()
                .flatMap(folder -> Catalogue.yamlFiles(folder.resolve(subfolder)).stream())
                .map(Catalogue::baseName)
                .toList();
    }
}
