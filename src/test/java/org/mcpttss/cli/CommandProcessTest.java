package org.mcpttss.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mcpttss.Peers;
import org.mcpttss.e2e.Folders;
import org.mcpttss.e2e.HandUe;
import org.mcpttss.e2e.HttpAdapter;
import org.mcpttss.e2e.HttpAdapter.Reply;
import org.mcpttss.e2e.Launch;
import org.mcpttss.result.Verdict;
import org.testng.SkipException;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The commands and exit codes of the public contract, as processes of run-suite.sh where that matters. */
public class CommandProcessTest {
    /** With short waits, and with time to spare on a busy machine. */
    private static final String QUICK =
            "--time-scale 0.02 --set timers.reply=60s --set timers.upper-tester=60s --out out ";

    private static final String CONSOLE = "format: 1\nss: {sip-port: 0}\nupper-tester: {kind: console}\n";

    @BeforeClass
    public void build() throws Exception {
        Launch.build();
    }

    @DataProvider
    public Object[][] questions() {
        return new Object[][] {
            {"--version", "\\Amcptt-ss \\d+\\.\\d+\\.\\d+\\S*\n\\z"},
            {"--help", "(?s)Usage: run-suite.sh.*  validate .*--profile FILE.*Exit code: 0"},
            {"ue --help", "(?m)^  unknown-urgency +A call-back request"},
            {"list", "(?m)^6\\.2\\.12 +transcribed +Private call call-back"},
            {"show 6.2.12", "(?s)Test purpose 3.*urgency-ind.*one of low, normal, high"},
            {"validate", "\\A\\d+ cases .*are valid\\.\n\\z"},
        };
    }

    @Test(dataProvider = "questions")
    public void aQuestionIsAnsweredOnStandardOutput(String words, String answer) throws Exception {
        Call call = new Call().run(words).exits(0);

        assertThat(call.out()).containsPattern(answer);
        assertThat(call.err()).isEmpty();
    }

    @Test
    public void theJsonListHasIdTitleAndOrigin() throws Exception {
        JsonNode list = JsonMapper.shared()
                .readTree(new Launch().run("list --json").exits(0).out());

        assertThat(list.values()).allMatch(one -> one.has("id") && one.has("title") && one.has("origin"));
        assertThat(list.values()).extracting(one -> one.get("id").stringValue()).contains("6.2.12");
    }

    @DataProvider
    public Object[][] mistakes() {
        String badKey = """
                bad.yaml:3:3: unknown key "preambel" under "ue"
                  3 |   preambel: register
                    |   ^^^^^^^^
                  Did you mean "preamble"?
                """;
        return new Object[][] {
            {"--profile @bad.yaml", badKey},
            {"validate @bad.yaml", badKey},
            {"--profile @secret.yaml", "secret.yaml:2:22: unknown kind \"htp\"\n  Did you mean \"http\"?\n"},
            {"--profile @absent.yaml", "absent.yaml: no such file\n"},
            {"--strikt", "mcptt-ss: unknown option of run \"--strikt\"\n  Did you mean \"--strict\"?\n"},
            {"lsit", "mcptt-ss: unknown command \"lsit\"\n  Did you mean \"list\"?\n"},
            {"6.2.12x", "mcptt-ss: unknown case \"6.2.12x\"\n  Did you mean \"6.2.12\"?\n"},
            {"report @absent", "mcptt-ss: absent is not a run's folder: there is no such folder\n"},
            {
                "--out @old 6.2.12",
                "old: already holds a run (results.json), which is never overwritten; name another folder with --out\n"
            },
        };
    }

    @Test(dataProvider = "mistakes")
    public void aMistakeGetsItsCauseAndExitCodeTwo(String words, String cause) throws Exception {
        Call call = new Call()
                .file("bad.yaml", "format: 1\nue:\n  preambel: register\n")
                .file("secret.yaml", "format: 1\nupper-tester: {kind: htp, url: \"http://lab:hunter2@127.0.0.1/\"}\n")
                .file("old/results.json", "{}")
                .run(words)
                .exits(2);

        assertThat(call.err()).isEqualTo(cause + "\n1 error. Nothing was run.\n");
        assertThat(call.out()).isEmpty();
    }

    @Test
    public void eightRunsAtOnceAllPassInPlainLines() throws Exception {
        List<Launch> runs = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            runs.add(new Launch().run(QUICK + "6.2.12"));
        }
        for (Launch run : runs) {
            assertThat(run.exits(0).out())
                    .contains("\nPASS  6.2.12  Private call call-back", "\n1 case: 1 passed\n")
                    .endsWith("\nReport: out/index.html\n")
                    .doesNotContain("\033", "\r");
            assertThat(run.err()).isEmpty();
        }
        assertThat(runs.get(0).folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder(
                        "index.html", "results.json", "junit.xml", "summary.md", "allure-results", "6.2.12.pcap");
    }

    @Test
    public void aFailureIsExitCodeOneInTheRunAndInItsRebuiltReport() throws Exception {
        Launch launch =
                new Launch().run(QUICK + "--fault unknown-urgency 6.2.12").exits(1);
        assertThat(launch.out()).contains("expected  one of low, normal, high\n      actual    \"urgent\"\n");
        Path page = launch.folder.resolve("out/index.html");
        String first = Files.readString(page);
        Files.delete(page);

        assertThat(launch.run("report out").exits(1).out()).endsWith("Report: out/index.html#6.2.12/2\n");
        assertThat(page).hasContent(first);
    }

    @Test
    public void aRunInWhichEveryCaseIsSkippedHasNotPassed() throws Exception {
        Call call =
                new Call().run("--set pics.call-back=false --out @out 6.2.12").exits(3);

        assertThat(call.out()).contains("SKIPPED  6.2.12", "1 case: 1 skipped");
    }

    @Test
    public void theReferenceUeRunsAloneUntilItIsTerminated() throws Exception {
        // Two processes must agree on ports, so they get an address to themselves.
        String host = Launch.freeHost();
        String profile = "format: 1\nss: {host: %s, sip-port: 5060}\nue: {address: \"%1$s:5062\", transport: tcp}\n"
                + "upper-tester: {url: \"http://%1$s:8081/\"}\n";
        try (Launch ue = new Launch().file("ue.yaml", profile.formatted(host))) {
            ue.run("ue --profile ue.yaml").awaitOutput("The reference UE is ready");
            Launch ss = new Launch().file("sub/ue.yaml", profile.formatted(host));

            assertThatCase(ss.run(QUICK + "--profile sub/ue.yaml 6.2.12")
                            .exits(0)
                            .results()
                            .cases()
                            .get(0))
                    .passedClean();
            ue.signal("TERM");
            ue.exits(0);
        }
    }

    @Test
    public void aPortInUseIsExitCodeThree() throws Exception {
        try (ServerSocket holder = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Launch launch = new Launch()
                    .run(QUICK + "--set ss.sip-port=" + holder.getLocalPort() + " 6.2.12")
                    .exits(3);

            assertThat(launch.out()).contains("ERROR  6.2.12", "TCP 127.0.0.1:" + holder.getLocalPort());
        }
    }

    @Test
    public void textThatIsNotAsciiSurvivesTheCLocale() throws Exception {
        try (HandUe ue = new HandUe("127.0.0.1");
                Launch launch = new Launch()) {
            Folders.copyCase("answer", launch.folder.resolve("cases"), "answer");
            launch.env("LC_ALL", "C")
                    .file("ue.yaml", CONSOLE + "name: Süd\n")
                    .input("\n")
                    .run(QUICK + "--profile ue.yaml --set ue.address=" + ue.address() + " cases/answer.yaml");
            String request = ue.receive();
            ue.send(HandUe.ok(request).replace("200 OK", HandUe.utf8("403 Süd")), launch.ss());
            String body = request.substring(request.indexOf("\r\n\r\n") + 4);

            assertThat(body).contains(HandUe.utf8(">Süd<"));
            assertThat(HandUe.header(request, "Content-Length")).isEqualTo(String.valueOf(body.length()));
            assertThat(launch.exits(1).results().run().toString()).contains("Süd");
            assertThat(Files.readString(launch.folder.resolve("out/index.html")))
                    .contains("403 Süd");
        }
    }

    @Test
    public void aSecretInTheAdaptersUrlIsSentAndShownNowhere() throws Exception {
        List<String> seen = new ArrayList<>();
        try (HttpAdapter adapter = new HttpAdapter((request, http) -> {
            seen.add(http.getRequestURI() + " " + http.getRequestHeaders().getFirst("Authorization"));
            return new Reply(403, "hunter2 is wrong");
        })) {
            String url = "http://lab:${SECRET}@" + adapter.address() + "/${SECRET}?key=${SECRET}";
            Launch launch = new Launch()
                    .env("SECRET", "hunter2")
                    .file("ue.yaml", "format: 1\nss: {sip-port: 0}\nupper-tester: {url: \"" + url + "\"}\n")
                    .run(QUICK + "--profile ue.yaml 6.2.12")
                    .exits(3);

            assertThat(seen).containsExactly("/hunter2?key=hunter2 Basic bGFiOmh1bnRlcjI=");
            assertThat(launch.out() + launch.err()).contains("HTTP status 403").doesNotContain("hunter2");
            try (var files = Files.walk(launch.folder.resolve("out"))) {
                assertThat(files.filter(Files::isRegularFile))
                        .isNotEmpty()
                        .allSatisfy(file -> assertThat(file)
                                .content(StandardCharsets.ISO_8859_1)
                                .doesNotContain("hunter2", "bGFiOmh1bnRlcjI"));
            }
        }
    }

    @DataProvider(parallel = true)
    public Object[][] terminals() {
        return new Object[][] {{"", true}, {"1", false}};
    }

    @Test(dataProvider = "terminals")
    public void aTerminalGetsACountdownAndColourUnlessNoColorIsSet(String noColor, boolean coloured) throws Exception {
        Path script = Peers.require("script");
        if (!System.getProperty("os.name").equals("Linux")) {
            throw new SkipException("script has other options here");
        }
        Launch launch = new Launch()
                .env("TERM", "xterm")
                .env("NO_COLOR", noColor)
                .env("SHELL", "/bin/sh")
                .env("SUITE", Launch.SCRIPT.toString())
                .program(
                        script.toString(), "-qec", "\"$SUITE\" " + QUICK.replace("0.02", "0.1") + "6.2.12", "/dev/null")
                .run("")
                .exits(0);

        assertThat(launch.out()).containsPattern("step \\d+: 1 s left");
        assertThat(launch.out().matches("(?s).*\033\\[[\\d;]*m.*")).isEqualTo(coloured);
        assertThat(launch.results().verdict()).isEqualTo(Verdict.PASS);
    }

    @DataProvider
    public Object[][] missingTools() {
        return new Object[][] {
            {List.of(), "Java is missing. Install a JDK 17 or later (Debian, Ubuntu: apt install default-jdk)."},
            {List.of("java"), "Maven is missing. Install it (Debian, Ubuntu: apt install maven)."},
        };
    }

    @Test(dataProvider = "missingTools")
    public void aMissingToolIsNamedInPlainWords(List<String> present, String words) throws Exception {
        Launch launch = new Launch();
        Path bin = Files.createDirectory(launch.folder.resolve("bin"));
        for (String tool : List.of("mkdir", "ln", "rm", "readlink")) {
            Files.createSymbolicLink(bin.resolve(tool), Peers.require(tool));
        }
        for (String tool : present) {
            Files.createSymbolicLink(bin.resolve(tool), Path.of(System.getProperty("java.home"), "bin", tool));
        }
        Path unbuilt = Files.copy(Launch.SCRIPT, launch.folder.resolve("run-suite.sh"));
        launch.env("PATH", bin.toString())
                .env("JAVA_HOME", "")
                .program(Peers.require("bash").toString(), unbuilt.toString())
                .run("6.2.12")
                .exits(3);

        assertThat(launch.err()).isEqualTo("run-suite.sh: " + words + "\n");
    }
}
