package org.mcpttss.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.mcpttss.Bench;
import org.mcpttss.input.Yaml;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.port.LivePorts;
import org.mcpttss.port.VirtualWire;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.replay.Recording;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Packet;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.TestCase;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The harness stands still across a deadline, as in a long garbage collection. */
public class StallTest {
    private static final String CASE = """
            format: 1
            id: t
            title: T
            origin: {kind: derived, from: RFC 3428}
            purposes: {1: Sends.}
            steps:
              - {st: 1, expect: any, within: 800ms, tp: 1, verdict: P}
              - {st: 2, send: 200}
            messages:
              any: {method: MESSAGE}
            """;

    private static CaseResult run(long pauseMillis, boolean sends) {
        Profile profile = ProfileLoader.defaults(
                "p", List.of("ue.address=" + Puppet.UE, "upper-tester.url=http://127.0.0.1:1/"), Map.of());
        TestCase plan = Bench.CATALOGUE
                .plan(List.of(CaseFile.read(Path.of("t.yaml"), Yaml.parse(CASE, "t.yaml"))), profile)
                .get(0);
        Setup setup = new Setup(profile, false, 1, Set.of());
        Timeline timeline = Timeline.real();
        VirtualWire wire = new VirtualWire(Puppet.SS, packet -> {});
        Packet message = new Packet("sip", "udp", Puppet.UE, Puppet.SS, Bytes.utf8(new Puppet().message("ping")));
        Observer pause = new Observer() {
            @Override
            public void waiting(String caseId, String step, Duration time) {
                timeline.after(Duration.ofMillis(50), () -> {
                    long end =
                            System.nanoTime() + Duration.ofMillis(pauseMillis).toNanos();
                    while (System.nanoTime() < end) {
                        LockSupport.parkNanos(1_000_000);
                    }
                    if (sends) {
                        // The reader needs a moment too.
                        timeline.after(Duration.ofMillis(pauseMillis + 120), () -> wire.deliver(message));
                    }
                });
            }
        };
        CaseResult live = new Engine(
                        plan,
                        setup,
                        new LivePorts(wire, request -> CompletableFuture.completedFuture("done"), timeline),
                        timeline,
                        pause)
                .run();

        assertThat(Recording.of(live).play(plan, setup, SipDecoder::decode, Observer.NONE))
                .extracting(CaseResult::verdict, CaseResult::notChecked)
                .containsExactly(live.verdict(), live.notChecked());
        return live;
    }

    /** One pause ends just before the deadline, the other well after it. */
    @DataProvider
    Object[] pauses() {
        return new Object[] {700L, 1100L};
    }

    @Test(dataProvider = "pauses")
    public void aMessageThatWaitedInTheSocketIsNotLate(long pauseMillis) {
        CaseResult result = run(pauseMillis, true);

        assertThatCase(result).passed();
        assertThat(result.notChecked()).anyMatch(sentence -> sentence.contains("the harness stood still"));
    }

    @Test
    public void silenceStillFails() {
        assertThatCase(run(1100, false)).failedAt("1");
    }
}
