package org.mcpttss.testcase;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.input.Yaml;
import org.mcpttss.profile.OffNetwork;
import org.mcpttss.result.Origin;

/**
 * A case as the catalogue knows it, before its steps are read.
 *
 * @param role the client's part in the flow, or empty
 * @param covers the clauses of the flows that it tests
 * @param notChecked what it leaves out, a sentence each
 */
public record CaseFile(
        String id,
        String title,
        Origin origin,
        List<String> requires,
        String role,
        List<String> covers,
        Map<String, String> purposes,
        List<String> notChecked,
        Path path,
        Mapping source) {

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][\\w.-]*+(/[A-Za-z0-9][\\w.-]*+){0,8}");
    private static final int LONGEST_ID = 120;

    public static CaseFile read(Path path) {
        return read(path, Yaml.read(path));
    }

    public static CaseFile read(Path path, Mapping source) {
        Mapping file = source.inCurrentFormat();
        file.only(
                "format",
                "id",
                "title",
                "origin",
                "requires",
                "tags",
                "starts",
                "role",
                "covers",
                "purposes",
                "not-checked",
                "guard",
                "conditions",
                "preamble",
                "steps",
                "postamble",
                "messages");
        Node id = file.require("id");
        if (id.text().length() > LONGEST_ID || !ID.matcher(id.text()).matches()) {
            throw id.position()
                    .error("an id has letters, digits, dots, hyphens and slashes, such as 6.2.12 or mine/first-call");
        }
        Mapping origin = file.require("origin").mapping().only("kind", "from");
        Map<String, String> purposes = new LinkedHashMap<>();
        file.require("purposes")
                .mapping()
                .entries()
                .forEach((key, entry) -> purposes.put(key, entry.value().text().strip()));
        if (purposes.isEmpty()) {
            throw file.require("purposes").position().error("a case needs at least one test purpose");
        }
        return new CaseFile(
                id.text(),
                file.require("title").text(),
                new Origin(
                        origin.require("kind").oneOf("origin", List.of("transcribed", "modelled", "derived")),
                        origin.require("from").text()),
                texts(file, "requires"),
                file.text("role", ""),
                texts(file, "covers"),
                Collections.unmodifiableMap(purposes),
                texts(file, "not-checked"),
                path,
                file);
    }

    /** What it can be selected by: its own tags, its capabilities and its folder. */
    public List<String> tags() {
        Stream<String> folder = Stream.ofNullable(path.toAbsolutePath().getParent())
                .map(Path::getFileName)
                .filter(Objects::nonNull)
                .map(Path::toString);
        return Stream.of(texts(source, "tags").stream(), requires.stream(), folder)
                .flatMap(tags -> tags)
                .distinct()
                .toList();
    }

    /** Whether the SS plays other clients, and no server. */
    public boolean isOffNetwork() {
        return requires.contains(OffNetwork.KEY);
    }

    /** Whether the sign-in is the case's own matter, and no part of its preamble. */
    public boolean startsSignedOut() {
        return source.find("starts")
                .filter(node ->
                        node.oneOf("start", List.of("signed-in", "signed-out")).equals("signed-out"))
                .isPresent();
    }

    private static List<String> texts(Mapping file, String key) {
        return file.list(key).stream().map(node -> node.text().strip()).toList();
    }
}
