package org.mcpttss.testcase;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcpttss.input.Mistakes.inFile;
import static org.mcpttss.message.Samples.change;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpttss.input.InputException;
import org.mcpttss.profile.ProfileLoader;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Keeps the schemas under {@code schemas/} in step with the loaders. */
public class JsonSchemaTest {
    private static final Pattern KEY = Pattern.compile("(?<![\\w/;-])[a-z][a-z-]*(?=:\\s)");

    private static final String CASE = CaseReaderTest.CASE + """
              - {st: 5, expect: mine, within: 1s, optional: true, strict: {Date: {absent: true}}}
              - any-order: [[{st: 6, check: incoming-call, answer: "no"}], [{st: 7, wait: 1s, if: pics.transfer}]]
            messages:
              "mine":
                method: MESSAGE
                derive: ue/request
                fields: {Expires: {range: {min: 1}, level: advice, if: {Subject: {present: true}}}}
                when: {not A: {advice: {Date: {date-time: {within: 1s}}}}}
            """;

    private static final String PROFILE = """
            format: 1
            name: 7
            ss: {host: 127.0.0.1, sip-port: "${PORT}", psi: "sip:psi@h", emergency-priority: mcpttp.7}
            ue: {mcptt-id: a, public-id: "sip:a@h", preamble: none, address: 127.0.0.1, transport: tcp, max-calls: 1,
                 auth: {scheme: digest, user: a, password: b}}
            users: {"b": b}
            groups: {"a": a}
            aliases: {"c": c}
            pics: {"transfer": false}
            upper-tester: {kind: exec, url: "http://127.0.0.1:1/", command: [adapter, 1], checks: false}
            timers: {reply: 1s, ringing: 1.5 s, upper-tester: 2min}
            """;

    private final Map<String, String> sources = new HashMap<>();
    private SchemaRegistry registry;

    @BeforeClass
    public void readSchemas() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("schemas"))) {
            for (Path file : files.toList()) {
                sources.put("file:/schemas/" + file.getFileName(), Files.readString(file));
            }
        }
        registry = SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_2020_12, builder -> builder.schemas(sources));
    }

    private List<String> errors(String schema, String yaml) {
        return registry
                .getSchema(SchemaLocation.of("file:/schemas/" + schema + ".schema.json"))
                .validate(yaml, InputFormat.YAML)
                .stream()
                .map(Object::toString)
                .toList();
    }

    private static String schemaOf(Path file) {
        if (file.startsWith("profiles")) {
            return "profile";
        } else if (file.getParent().endsWith("common/messages")) {
            return "messages";
        } else if (file.getParent().endsWith("common/procedures")) {
            return "procedure";
        }
        if (file.getParent().endsWith("common/upper-tester")) {
            return "upper-tester";
        }
        return file.getParent().endsWith("common") ? Catalogue.baseName(file) : "case";
    }

    @Test
    public void eachSchemaIsOneOfItsDraft() {
        var draft = registry.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));

        assertThat(sources)
                .isNotEmpty()
                .allSatisfy((name, source) -> assertThat(draft.validate(source, InputFormat.JSON))
                        .as(name)
                        .isEmpty());
    }

    @Test
    public void everyShippedFileFitsItsSchema() {
        assertThat(Stream.of("testcases", "profiles").flatMap(folder -> Catalogue.yamlFiles(Path.of(folder)).stream()))
                .isNotEmpty()
                .flatMap(file -> errors(schemaOf(file), read(file)).stream()
                        .map(error -> file + " " + error)
                        .toList())
                .isEmpty();
    }

    private static String read(Path file) {
        return assertThat(file).content(UTF_8).actual();
    }

    @Test
    public void schemaAndLoaderRefuseEachMisspeltKeyOfACase() {
        assertBothRefuseEachMisspelling("case", CASE, CaseReaderTest::plan);
    }

    @Test
    public void schemaAndLoaderRefuseEachMisspeltKeyOfAProfile() {
        assertBothRefuseEachMisspelling(
                "profile",
                PROFILE,
                text -> inFile(text.getBytes(UTF_8), file -> ProfileLoader.load(file, List.of(), Map.of("PORT", "0"))));
    }

    /** A key in quotes or with a capital is a name of the user's choice. */
    private void assertBothRefuseEachMisspelling(String schema, String good, Consumer<String> loader) {
        loader.accept(good);
        assertThat(errors(schema, good)).isEmpty();
        List<MatchResult> keys = KEY.matcher(good).results().toList();
        assertThat(keys).hasSizeGreaterThan(25);
        for (MatchResult key : keys) {
            String bad = new StringBuilder(good).insert(key.end(), 'x').toString();

            assertThat(errors(schema, bad)).as(bad).anyMatch(error -> error.contains(key.group() + "x"));
            assertThatThrownBy(() -> loader.accept(bad))
                    .as(bad)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(key.group());
        }
    }

    @Test
    public void theSharedFilesSchemasRefuseAMisspeltKeyToo() {
        assertThat(errors("procedure", "{format: 1, steps: [{st: 1, wait: 1s, dely: 1s}]}"))
                .singleElement()
                .asString()
                .contains("dely");
        assertThat(errors("messages", "{format: 1, messages: {a: {derives: b}}}"))
                .singleElement()
                .asString()
                .contains("derives");
        assertThat(errors("upper-tester", "{format: 1, actions: {a: {text: b, arg: c}}}"))
                .singleElement()
                .asString()
                .contains("arg");
        assertThat(errors("case", change(CASE, "wait: 5s", "wait: 5"))).isNotEmpty();
    }
}
