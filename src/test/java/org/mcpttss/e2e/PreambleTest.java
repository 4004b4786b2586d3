package org.mcpttss.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mcpttss.Bench;
import org.mcpttss.cli.Call;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.profile.Tester;
import org.mcpttss.referenceue.ReferenceUe;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.suite.BuiltInUe;
import org.mcpttss.suite.ProfileUe;
import org.mcpttss.suite.Suite;
import org.testng.annotations.Test;

/** The reference UE signs in, for one case and for a run. */
public class PreambleTest {
    private static final String STATE = "ss.state=" + Folders.HOME.resolve("target/test-state");

    private static List<String> asked(CaseResult result) {
        return result.trace().stream()
                .filter(entry -> entry.kind() == TraceEntry.Kind.ANSWER)
                .map(entry -> entry.step() + " " + entry.summary())
                .toList();
    }

    @Test
    public void aSimOverMutualTlsAndIpv6RecoversFromEachBadChallenge() {
        CaseResult result = Bench.referenceUe()
                .set(STATE)
                .set("ss.host=::1")
                .set("ue.transport=tls")
                .set("ss.client-certificate=required")
                .set("timers.reply=30s")
                .set("ue.preamble=register")
                .set("ue.auth.scheme=aka")
                .set("ue.auth.k=" + "1f".repeat(16))
                .set("ue.auth.opc=" + "2e".repeat(16))
                .run(Folders.CASES.resolve("challenges.yaml").toString());

        assertThatCase(result).passed();
        assertThat(result.trace().stream()
                        .map(TraceEntry::packet)
                        .filter(Objects::nonNull)
                        .map(packet -> packet.bytes().latin1()))
                .anyMatch(message -> message.contains("auts="))
                .anyMatch(message -> message.contains("stale=true"));
    }

    @Test
    public void thePcapOfAWholeSignInOverTlsIsJudgedAgain() throws Exception {
        Call call = new Call()
                .run("--time-scale 0.05 --set " + STATE
                        + " --set ue.transport=tls --set timers.reply=30s --out @live 5.1")
                .exits(0);
        String pcap = call.folder.resolve("live").toFile().list((in, name) -> name.endsWith(".pcap"))[0];

        call.run("judge --out @again @live/" + pcap + " 5.1").exits(0);
    }

    @Test
    public void aClientSignsInOnceForARunEvenIfAnEarlierRunLeftItSignedIn() throws Exception {
        String host = Launch.freeHost();
        Profile base = ProfileLoader.defaults(
                "run",
                List.of("ss.host=" + host, "ss.media-ports=41001-41040", "ue.preamble=authorise", "timers.reply=30s"),
                Map.of());
        try (ReferenceUe ue = ReferenceUe.start(
                new BuiltInUe(base, Set.of(), Set.of()).settings(base.ss().sip(), new Endpoint(host, 0), 0))) {
            Profile profile = base.withTester(new Tester.Http(ue.upperTester()));
            for (int run = 0; run < 2; run++) {
                try (ProfileUe target = ProfileUe.of(profile, () -> null)) {
                    Suite suite = new Suite(target, profile, new Suite.Options(false, 0.05), Suite.Listener.NONE);
                    CaseResult first = suite.runOne(Bench.plan("6.2.3", profile));
                    CaseResult second = suite.runOne(Bench.plan("6.2.4", profile));

                    assertThatCase(first).passed();
                    assertThatCase(second).passed();
                    assertThat(asked(first)).contains("sign-in done");
                    assertThat(asked(second)).contains("sign-in not-needed");
                    assertThat(first.trace())
                            .anyMatch(entry -> entry.packet() != null
                                    && entry.packet().bytes().latin1().contains("m=audio 41002 "));
                }
            }
        }
    }
}
