package org.mcpttss.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.mcpttss.Bench;
import org.mcpttss.catalogue.Runs;
import org.mcpttss.port.capture.CaptureBuilder;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Packet;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.CaseFile;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Captures of an off-network client that this harness did not write. */
public class OffNetworkCaptureTest {
    private static final String GROUP = "239.192.0.1";
    private static final List<String> PROFILE = List.of("off-network.interface=192.0.2.1", "off-network.ue=192.0.2.10");

    /** What a sniffer on a real link would have seen of a run. */
    private static Path sniffed(CaseResult run, UnaryOperator<String> change) {
        CaptureBuilder capture = new CaptureBuilder().linkType(1);
        UnaryOperator<Endpoint> moved = end -> new Endpoint(
                end.host().startsWith("239.") ? GROUP : end.host().endsWith(".2") ? "192.0.2.10" : "192.0.2.1",
                end.port());
        for (TraceEntry entry : run.trace()) {
            Packet packet = entry.packet();
            if (packet != null) {
                String bytes = packet.bytes().latin1();
                capture = capture.udp(
                        Captures.START + entry.micros(),
                        moved.apply(packet.from()),
                        moved.apply(packet.to()),
                        Bytes.ofLatin1(entry.kind() == TraceEntry.Kind.FROM_UE ? change.apply(bytes) : bytes)
                                .toArray());
            }
        }
        return Captures.file(capture.pcap());
    }

    private static RunResult judge(Path capture, String... cases) {
        List<CaseFile> files = cases.length == 0 ? List.of() : Bench.CATALOGUE.select(List.of(cases));
        return new CaptureJudge(
                        capture,
                        new CaptureJudge.Options(
                                Bench.CATALOGUE,
                                under -> ProfileLoader.defaults("p", PROFILE, Map.of()),
                                true,
                                files,
                                false,
                                1))
                .judge();
    }

    private static CaseResult run(String name) {
        return Runs.plain("off-network/" + name);
    }

    @DataProvider
    Object[] cases() {
        return Runs.ids().stream().filter(id -> id.startsWith("off-network/")).toArray();
    }

    @Test(dataProvider = "cases")
    public void callByCallEveryMessageOfTheReferenceUeHasATableAndPasses(String id) throws IOException {
        List<CaseResult> calls =
                Captures.judge(Captures.own(Runs.plain(id)), List.of()).cases();

        assertThat(calls).anyMatch(call -> call.verdict() == Verdict.PASS).allSatisfy(call -> {
            assertThat(call.findings()).isEmpty();
            assertThat(call.notChecked()).isEmpty();
        });
    }

    @Test
    public void aCaseIsFollowedAmongOtherClients() {
        for (String name : List.of("group-merge", "floor-private", "private-cancelled")) {
            assertThatCase(judge(sniffed(run(name), same -> same), "off-network/" + name)
                            .cases()
                            .get(0))
                    .passed();
        }
    }

    @Test
    public void aWrongSenderFailsWithACaseAndWithout() {
        Path capture = sniffed(run("alert-receiver"), bytes -> bytes.replace("user-a", "user-x"));

        for (RunResult result : List.of(judge(capture), judge(capture, "off-network/alert-receiver"))) {
            assertThatCase(result.cases().get(0)).hasVerdict(Verdict.FAIL);
            assertThat(result.cases().get(0).findings().get(0).field()).isEqualTo("monp/sender");
        }
    }

    @Test
    public void aDatagramThatIsCutShortFailsAsThatAlone() {
        Path capture = sniffed(run("private-upgraded"), bytes -> bytes.substring(0, 20));

        assertThat(judge(capture).cases().get(0).findings())
                .extracting(Finding::field)
                .containsOnly("monp");
    }

    @Test
    public void withNoProfileNoClientIsGuessed() {
        RunResult result = Captures.judge(sniffed(run("alert-receiver"), same -> same), List.of());

        assertThat(result.cases()).isEmpty();
        assertThat(result.run().problems())
                .singleElement()
                .asString()
                .contains("a profile with an off-network section");
    }
}
