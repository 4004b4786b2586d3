package org.mcpttss.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.mcpttss.Bench;
import org.mcpttss.Peers;
import org.mcpttss.engine.UserRequest;
import org.mcpttss.port.ServedWire;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Verdict;
import org.mcpttss.server.Phone;
import org.mcpttss.suite.ProfileUe;
import org.mcpttss.suite.Suite;
import org.mcpttss.uppertester.ExecTester;
import org.mcpttss.uppertester.UpperTester;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Clients that are not ours meet the network. */
public class RealClientsTest {
    private static final String STATE = "ss.state=" + Folders.HOME.resolve("target/test-state");

    private static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.US_ASCII));
    }

    @DataProvider
    public Object[][] credentials() {
        String aka = "scheme=aka amf=4142 op=" + hex("fedcba9876543210") + " k=";
        return new Object[][] {
            {"scheme=digest password=secret", true},
            {"scheme=digest password=other", false},
            {aka + hex("0123456789abcdef"), true},
            {aka + hex("0123456789abcdeX"), false}
        };
    }

    @Test(dataProvider = "credentials")
    public void sippRegistersOnlyWithTheRightSecret(String auth, boolean right) throws Exception {
        List<String> settings = new ArrayList<>(List.of(
                "ss.sip-port=0", "ue.preamble=register", "ue.auth.user=user-a", "workarounds.no-zero-in-res=true"));
        Stream.of(auth.split(" ")).forEach(setting -> settings.add("ue.auth." + setting));
        try (ServedWire wire = ServedWire.open(ProfileLoader.defaults("sipp", settings, Map.of()), Phone.CA)) {
            String own = Launch.freeHost();
            List<String> command = new ArrayList<>(List.of(
                    Peers.require("sipp").toString(),
                    wire.local().toString(),
                    "-sf",
                    Folders.CASES.resolve("sipp-register.xml").toString()));
            command.addAll(List.of(
                    ("-i H -bind_local -ci H -mi H -m 1 -nostdin -timeout 30s -timeout_error -auth_uri ims.example.org")
                            .replace("H", own)
                            .split(" ")));
            Process sipp = new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(sipp.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

            assertThat(sipp.waitFor() == 0).as(output).isEqualTo(right);
            assertThat(wire.core().orElseThrow().attached()).isEqualTo(right);
        }
    }

    @DataProvider
    public Object[] transports() {
        return new Object[] {"udp", "tcp", "tls"};
    }

    @Test(dataProvider = "transports")
    public void baresipRegistersAndFailsForExactlyItsMissingMcpttParts(String transport) throws Exception {
        Peers.require("baresip");
        Peers.require("python3");
        String control;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            control = "env BARESIP_CONTROL=" + free.getLocalPort();
        }
        Profile profile = ProfileLoader.load(
                Path.of("examples/adapters/baresip/profile.yaml"),
                List.of(
                        STATE,
                        "ue.transport=" + transport,
                        "timers.reply=30s",
                        "ue.start=" + control + " sh start.sh",
                        "upper-tester.command=" + control + " python3 adapter.py"),
                Map.of());
        CaseResult result;
        try (ProfileUe baresip = ProfileUe.of(profile, () -> null)) {
            result = new Suite(baresip, profile, new Suite.Options(false, 1), Suite.Listener.NONE)
                    .runOne(Bench.plan("6.2.7", profile));
            assertThat(baresip.status().text()).startsWith("registered from " + transport.toUpperCase(Locale.ROOT));
        }

        assertThat(result.verdict()).as(result.reason()).isEqualTo(Verdict.FAIL);
        assertThat(result.faults())
                .extracting(Finding::field)
                .containsExactlyInAnyOrder(
                        "mcptt-info",
                        "resource-lists",
                        "Request-URI",
                        "P-Preferred-Service",
                        "Accept-Contact",
                        "Accept-Contact",
                        "Contact",
                        "Answer-Mode");
        assertThat(result.client().output()).contains("baresip is ready");
    }

    @Test
    public void theScriptToCopyDrivesAProgram() throws Exception {
        Path calls = Folders.fresh().resolve("calls");
        UpperTester tester = new ExecTester(
                List.of(
                        Peers.require("python3").toString(),
                        "examples/adapters/adapter.py",
                        "sh",
                        "-c",
                        "echo \"$@\" >>\"$0\"; echo ringing; [ $1 != accept ]",
                        calls.toString()),
                Duration.ofMinutes(1));
        BiFunction<String, Map<String, Object>, String> ask = (action, args) ->
                tester.ask(new UserRequest(action, args, "c", "1", "", null)).join();

        assertThat(ask.apply("private-call", Map.of("target", "sip:b@x", "commencement", "auto")))
                .isEqualTo("done");
        assertThat(ask.apply("accept-call", Map.of())).isEqualTo("not-offered");
        assertThat(ask.apply("check", Map.of("shown", "incoming-call"))).isEqualTo("yes");
        assertThat(ask.apply("affiliate", Map.of())).isEqualTo("unsupported");
        assertThat(calls).hasContent("call sip:b@x auto\naccept\nscreen");
    }
}
