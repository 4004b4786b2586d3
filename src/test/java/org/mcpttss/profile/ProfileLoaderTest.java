package org.mcpttss.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.input.Mistakes.inFile;
import static org.mcpttss.input.Mistakes.problem;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.mcpttss.input.Problem;
import org.mcpttss.result.Endpoint;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ProfileLoaderTest {
    private static final Map<String, String> ENVIRONMENT =
            Map.of("SECRET", "s3cret", "PORT", "5070", "ODD", "$1 \\ ${PORT}", "USER", "unit-7");
    private static final Endpoint LOCAL = new Endpoint("127.0.0.1", 5060);

    private static Profile load(String text, String... overrides) {
        return inFile(
                ("format: 1\n" + text).getBytes(UTF_8),
                file -> ProfileLoader.load(file, List.of(overrides), ENVIRONMENT));
    }

    @Test
    public void othersStandsForTheServicesThatAreNotNamed() {
        Profile profile = load("ue: {preamble: register}\npics: {others: false, private-call: true}\n");

        assertThat(List.of("private-call", "registration", "simultaneous-calls", "multicast"))
                .allMatch(profile::supports);
        assertThat(List.of("transfer", "mbms", "sign-in")).noneMatch(profile::supports);
    }

    @Test
    public void onlyTheFormatIsRequired() {
        Profile profile = load("pics:\n  # transfer: false\n");

        assertThat(profile.name()).isEqualTo("bench");
        assertThat(profile.ss().sip().port()).isEqualTo(5060);
        assertThat(profile.tester()).isEqualTo(new Tester.Console());
        assertThat(profile.supports("transfer")).isTrue();
    }

    @DataProvider
    Object[][] mistakes() {
        return new Object[][] {
            {"timer: {}", "unknown key \"timer\"", "timers"},
            {"ue: {preambel: none}", "unknown key \"preambel\" under \"ue\"", "preamble"},
            {"ue: {auth: {pasword: x}}", "unknown key \"pasword\"", "password"},
            {"ue: {transport: TCP}", "unknown transport \"TCP\"", "tcp"},
            {"upper-tester: {kind: htp}", "unknown kind \"htp\"", "http"},
            {"upper-tester: {kind: http}", "the key \"url\" is missing", ""},
            {"upper-tester: {url: 127.0.0.1}", "expected a URL", ""},
            {"upper-tester: {command: []}", "expected a program", ""},
            {"ss: 5060", "expected keys with values", ""},
            {"ss: {sip-port: 65536}", "from 0 to 65535", ""},
            {"ss: {sip-port: }", "a value is missing", ""},
            {"ss: {host: 0.0.0.0}", "name the one address", ""},
            {"ss: {psi: example.org}", "expected a SIP URI", ""},
            {"ss: {psi: 'sip:psi:word@example.org'}", "leave the password out", ""},
            {"users: {b: 'sip:sip:b@example.org'}", "twice", ""},
            {"users: {b: '<sip:b@example.org>'}", "no blanks or brackets", ""},
            {"users: {b: 'sip:b@example.org\u00a0'}", "no blanks or brackets", ""},
            {"users: {b: \u201csip:b@example.org\u201d}", "no blanks or brackets", ""},
            {"ue: {address: 5062}", "\"5062\" is not an IP address", ""},
            {"ue: {address: '127.0.0.010:5062'}", "is not an IP address", ""},
            {"ue: {address: '0.0.0.0:5062'}", "name the one address", ""},
            {"ue: {address: '127.0.0.1:0'}", "expected host:port", ""},
            {"{ss: {host: 127.0.0.1}, ue: {address: 127.0.0.1}}", "the SS's own address", ""},
            {"{ss: {host: 127.0.0.1}, ue: {address: '[::1]:5062'}}", "both be IPv4 or both be IPv6", ""},
            {"pics: {transfer: maybe}", "expected true or false", ""},
            {"timers: {reply: 5}", "is not a time", ""},
            {"timers: {reply: 0s}", "at least 1ms", ""},
            {"name: '${UNSET}'", "the environment variable UNSET is not set", ""},
        };
    }

    @Test(dataProvider = "mistakes")
    public void aMistakeHasFileLineCauseAndNearestName(String text, String cause, String nearest) {
        String file = text.startsWith("{") ? "\n{format: 1, " + text.substring(1) : "format: 1\n" + text;

        Problem problem =
                problem(() -> inFile(file.getBytes(UTF_8), path -> ProfileLoader.load(path, List.of(), ENVIRONMENT)));

        assertThat(problem.position().brief()).isEqualTo("bench.yaml:2");
        assertThat(problem.cause()).contains(cause);
        assertThat(problem.hint()).isEqualTo(nearest.isEmpty() ? "" : "Did you mean \"" + nearest + "\"?");
    }

    @Test
    public void aVariableIsReplacedOnceAndCanBeEscaped() {
        Profile profile = load("name: ${ODD} $${PORT}\nss:\n  sip-port: ${PORT}");

        assertThat(profile.name()).isEqualTo("$1 \\ ${PORT} ${PORT}");
        assertThat(profile.ss().sip().port()).isEqualTo(5070);
    }

    @Test
    public void setWinsOverTheFileAndTheLastSetWins() {
        Profile profile = load(
                "ue: {transport: udp, max-calls: 1}",
                "ue.transport=tcp",
                "timers.reply=1s",
                "timers.reply=2s",
                "users.e=sip:e@h;a=b",
                "ss.sip-port=${PORT}");

        assertThat(profile.ue().transport()).isEqualTo("tcp");
        assertThat(profile.supports(Profile.SIMULTANEOUS_CALLS)).isFalse();
        assertThat(profile.timers().reply()).isEqualTo(Duration.ofSeconds(2));
        assertThat(profile.values()).containsEntry("users.e", "sip:e@h;a=b");
        assertThat(profile.ss().sip().port()).isEqualTo(5070);
    }

    @Test
    public void aMistakeInSetNamesTheOption() {
        assertThat(problem(() -> load("", "ue.transprt=tcp")))
                .hasToString("--set ue.transprt: unknown key \"transprt\" under \"ue\". Did you mean \"transport\"?");
        assertThat(problem(() -> load("", "ue.transport")).toString())
                .startsWith("--set ue.transport: expected key.path=value");
        assertThat(problem(() -> load("", "users.=sip:b@h")).cause()).startsWith("expected a key");
        assertThat(problem(() -> load("", "a.".repeat(50_000) + "a=1")).cause()).startsWith("expected a key");
    }

    @Test
    public void noSecretIsAmongWhatARunKeeps() {
        for (String tester : List.of(
                "url: 'http://u:s3cret@127.0.0.1:1/?key=${SECRET}'", "command: [./adapter, s3cret, '${SECRET}']")) {
            Profile profile = load(
                    "name: ${SECRET}\nue: {auth: {scheme: digest, user: s3cret, password: '${SECRET}'}}\nupper-tester: {"
                            + tester + "}");

            assertThat(profile.tester().toString()).contains("s3cret");
            assertThat(profile.settings() + " " + profile.reproduction(LOCAL) + profile.values())
                    .doesNotContain("s3cret");
        }
    }

    @Test
    public void settingsShowAVariableByItsName() {
        Profile profile = load("ue:\n  mcptt-id: sip:${USER}@example.org");

        assertThat(profile.ue().mcpttId()).isEqualTo("sip:unit-7@example.org");
        assertThat(profile.settings()).containsEntry("ue.mcptt-id", "sip:${USER}@example.org");
    }

    @Test
    public void aReproductionLoadsWithoutTheEnvironment() {
        Profile profile = load("""
                name: a $${B}
                ss: {host: "::1", sip-port: 0}
                ue: {mcptt-id: "sip:${USER}@example.org", address: "[::1]:5062", transport: tcp}
                pics: {transfer: false}
                timers: {reply: 600min, upper-tester: 3s}
                upper-tester: {url: "http://[::1]:1/", checks: false}
                """);
        List<String> overrides = profile.reproduction(new Endpoint("::1", 4000)).entrySet().stream()
                .map(Object::toString)
                .toList();

        Profile again = ProfileLoader.defaults("other", overrides, Map.of());

        assertThat(again)
                .usingRecursiveComparison()
                .comparingOnlyFields("name", "ue", "identities", "checks", "timers")
                .isEqualTo(profile);
        assertThat(again.ss().sip()).isEqualTo(new Endpoint("::1", 4000));
        assertThat(again.supports("transfer")).isFalse();
    }
}
