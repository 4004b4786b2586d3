package org.mcpttss.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.mcpttss.judge.Captures.SERVER;
import static org.mcpttss.judge.Captures.START;
import static org.mcpttss.judge.Captures.UE;
import static org.mcpttss.judge.Captures.judge;
import static org.mcpttss.judge.Captures.request;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mcpttss.Bench;
import org.mcpttss.engine.Notes;
import org.mcpttss.input.InputException;
import org.mcpttss.port.capture.CaptureBuilder;
import org.mcpttss.port.capture.Packets;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Finding;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Verdict;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A capture judged with no case named. */
public class CallByCallTest {
    private static final byte[] GOOD = request(1, "a", "low");
    private static final byte[] BAD = request(2, "a", "urgent");

    private static byte[] edited(byte[] message, String from, String to) {
        return new String(message, UTF_8).replace(from, to).getBytes(UTF_8);
    }

    private static void assertOneGoodOneBad(RunResult result) {
        assertThat(result.cases()).extracting(CaseResult::verdict).containsExactly(Verdict.PASS, Verdict.FAIL);
        assertThat(result.cases())
                .flatMap(CaseResult::findings)
                .extracting(Finding::field, Finding::actual)
                .containsExactly(tuple("mcptt-info/anyExt/urgency-ind", "urgent"));
    }

    @DataProvider
    Object[] linkTypes() {
        return new Object[] {0, 1, 101, 113, 276};
    }

    @Test(dataProvider = "linkTypes")
    public void eachCallIsACaseWhateverTheLinkType(int linkType) {
        RunResult result = judge(new CaptureBuilder()
                .linkType(linkType)
                .udp(START, UE, SERVER, GOOD)
                .udp(START + 9, UE, SERVER, BAD)
                .udp(START + 500_009, UE, SERVER, BAD));

        assertOneGoodOneBad(result);
        assertThat(result.run().notChecked())
                .anyMatch(sentence ->
                        sentence.contains("come from the traffic") && sentence.contains("ss.psi=sip:pf@op.example"));
    }

    @Test
    public void fragmentsInAnyOrderAndATunnelGiveTheSameFindings() {
        List<byte[]> fragments = new ArrayList<>(Packets.fragments(Packets.udp(UE, SERVER, 7, BAD), 296));
        Collections.reverse(fragments);
        byte[] inner = Packets.udp(UE, SERVER, 6, GOOD);
        byte[] tunnelled =
                Packets.gtp(new Endpoint("198.51.100.1", 2152), new Endpoint("198.51.100.2", 2152), 1, 0, inner);

        assertOneGoodOneBad(judge(
                new CaptureBuilder().ip(START, tunnelled).ip(START + 5, inner).ip(START + 9, fragments)));
    }

    @Test
    public void aStreamIsCutIntoMessagesWhereverItsSegmentsEnd() {
        byte[] stream = edited(Packets.join(GOOD, BAD), "2.0/UDP", "2.0/TCP");
        for (int size : new int[] {1, 100, stream.length}) {
            CaptureBuilder capture = new CaptureBuilder();
            for (int at = 0; at < stream.length; at += size) {
                capture.tcp(START + at, UE, SERVER, Arrays.copyOfRange(stream, at, Math.min(stream.length, at + size)));
            }
            assertOneGoodOneBad(judge(capture));
        }
    }

    @Test
    public void aCaptureThatBeginsAndEndsInsideMessagesChargesNeitherToTheUe() {
        byte[] good = edited(GOOD, "2.0/UDP", "2.0/TCP");
        byte[] other = edited(request(3, "a", "low"), "2.0/UDP", "2.0/TCP");

        RunResult result = judge(new CaptureBuilder()
                .tcp(
                        START,
                        UE,
                        SERVER,
                        Packets.join(Arrays.copyOfRange(other, 200, other.length), good, Arrays.copyOf(other, 600))));

        assertThat(result.cases()).extracting(CaseResult::verdict).containsExactly(Verdict.PASS, Verdict.INCONC);
    }

    @Test
    public void aPacketCutByTheSnapLengthIsNeverChargedToTheUe() {
        RunResult result = judge(new CaptureBuilder().snapLength(500).udp(START, UE, SERVER, BAD));

        assertThatCase(result.cases().get(0)).hasVerdict(Verdict.INCONC).hasFaultsIn();
        assertThat(result.cases().get(0).reason()).contains("snap length");
    }

    @Test
    public void aLoneFirstFragmentPointsAtTheFilter() {
        RunResult result = judge(new CaptureBuilder()
                .udp(START, UE, SERVER, GOOD)
                .ip(
                        START + 9,
                        Packets.fragments(Packets.udp(UE, SERVER, 70, BAD), 296).get(0)));

        assertThat(result.verdict()).isEqualTo(Verdict.INCONC);
        assertThat(result.cases().get(1).reason()).contains("port 5060");
    }

    @Test
    public void garbageOnTheClientsFlowIsAFindingAndAKeepAliveIsNot() {
        RunResult result = judge(new CaptureBuilder()
                .udp(START, UE, SERVER, GOOD)
                .udp(START + 1, UE, SERVER, "\r\n\r\n".getBytes(UTF_8))
                .udp(START + 2, UE, SERVER, "hello".getBytes(UTF_8)));

        assertThat(result.cases()).extracting(CaseResult::verdict).containsExactly(Verdict.PASS, Verdict.FAIL);
    }

    @Test
    public void aMessageWithNoTableIsListedAsNotCheckedAndPassesNothing() {
        RunResult result = judge(new CaptureBuilder()
                .udp(
                        START,
                        UE,
                        SERVER,
                        edited(GOOD, "private-call-call-back-request", "request-of-some-future-release")));

        assertThatCase(result.cases().get(0)).hasVerdict(Verdict.SKIPPED);
        assertThat(result.cases().get(0).notChecked())
                .singleElement()
                .asString()
                .contains("no default table");
        assertThat(result.verdict()).isEqualTo(Verdict.INCONC);
    }

    @Test
    public void aCallIdWithVeryManyMessagesIsJudgedInPiecesAndLosesNone() {
        CaptureBuilder capture = new CaptureBuilder();
        IntStream.range(0, 2001)
                .forEach(i -> capture.udp(
                        START + i,
                        UE,
                        SERVER,
                        edited(request(i, "a", i == 2000 ? "urgent" : "low"), "Call-ID: c" + i, "Call-ID: same")));

        assertThat(judge(capture).cases())
                .extracting(CaseResult::verdict, call -> call.steps().size())
                .containsExactly(tuple(Verdict.PASS, 1000), tuple(Verdict.PASS, 1000), tuple(Verdict.FAIL, 1));
    }

    @Test
    public void aCaptureWithNoSipSaysSo() {
        RunResult result = judge(new CaptureBuilder().udp(START, UE, SERVER, new byte[] {1, 2, 3}));

        assertThat(result.verdict()).isEqualTo(Verdict.INCONC);
        assertThat(result.run().problems())
                .singleElement()
                .asString()
                .startsWith("Nothing was judged: none of the capture's 1 packets");
    }

    @Test
    public void twoClientsNeedAProfile() {
        Path capture = Captures.file(new CaptureBuilder()
                .udp(START, UE, SERVER, GOOD)
                .udp(START + 9, new Endpoint("192.0.2.11", 5062), SERVER, request(2, "b", "urgent"))
                .pcap());

        assertThatThrownBy(() -> judge(capture, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("2 clients")
                .hasMessageContaining("--profile");
        assertThat(judge(capture, List.of("ue.address=" + UE)).cases())
                .extracting(CaseResult::verdict)
                .containsExactly(Verdict.PASS);
        assertThat(judge(capture, List.of("ue.address=192.0.2.99")).run().problems())
                .singleElement()
                .asString()
                .contains("not in the capture");
    }

    @Test
    public void twoServerAddressesNeedAProfileWhichThenDecides() {
        Path capture = Captures.file(new CaptureBuilder()
                .udp(START, UE, SERVER, GOOD)
                .udp(START + 9, UE, SERVER, edited(request(2, "a", "low"), "MESSAGE sip:pf", "MESSAGE sip:zz"))
                .pcap());

        assertThatThrownBy(() -> judge(capture, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ss.psi");
        assertThatCase(judge(capture, List.of("ss.psi=sip:pf@op.example"))
                        .cases()
                        .get(1))
                .hasFaultsIn("Request-URI");
    }

    @Test
    public void theHopBehindAProxyIsNoSecondClient() {
        byte[] relayed = edited(BAD, "Via: ", "Via: SIP/2.0/UDP 192.0.2.1:6070;branch=z9hG4bKp\r\nVia: ");

        assertOneGoodOneBad(judge(new CaptureBuilder()
                .udp(START, UE, SERVER, GOOD)
                .udp(START + 5, UE, SERVER, BAD)
                .udp(START + 9, SERVER, new Endpoint("192.0.2.2", 5060), relayed)));
    }

    @DataProvider(parallel = true)
    Object[][] faults() {
        return new Object[][] {
            {"private-call/decline", "decline-603", new String[] {"Status-Code"}},
            {"6.2.8", "no-session-timer", new String[] {"Require", "Session-Expires"}},
            {"6.2.8", "floor-in-answer", new String[] {"sdp/media"}},
        };
    }

    @Test(dataProvider = "faults")
    public void aResponseIsJudgedAgainstItsRequest(String id, String fault, String[] fields) {
        CaseResult live = Bench.referenceUe().withFault(fault).run(id);

        assertThatCase(judge(Captures.sniffed(live, 0)).cases().get(0)).hasFaultsIn(fields);
    }

    @Test
    public void aFloorMessageInACompoundPacketIsFoundAndFails() {
        String report = Bytes.of(HexFormat.of().parseHex("80c9000100000001")).latin1();
        CaptureBuilder capture = Captures.sniffed(
                Bench.referenceUe().run("6.2.1"),
                0,
                packet -> Bytes.ofLatin1((packet.protocol().equals("rtcp") ? report : "")
                        + packet.bytes().latin1()));

        assertThat(judge(capture).cases())
                .flatMap(CaseResult::faults)
                .extracting(Finding::field)
                .containsOnly("floor/packet");
    }

    @Test
    public void aNoteInACaptureReadsNoEnvironmentAndKeepsALiteralAsItWas() {
        String note = "{\"event\":\"start\",\"time-scale\":\"1.0\",\"set:name\":\"${SECRET} $${KEPT}\"}";

        List<String> settings = Notes.readStart(note).orElseThrow().settings();

        assertThat(ProfileLoader.defaults("p", settings, Map.of("SECRET", "leaked"))
                        .name())
                .isEqualTo("${SECRET} ${KEPT}");
    }
}
