package org.mcpttss.protection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.mcpttss.Bench;
import org.mcpttss.cli.Call;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Packet;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Whole commands with protection on. */
public class ProtectedRunTest {
    private static final String SECRET = "c3".repeat(16);

    @Test
    public void aRunShowsNoKeyAndItsCaptureIsJudgedAlikeWithTheKeyFile() throws IOException {
        Call call = new Call();
        String keys = " --set security.key-file=" + call.folder.resolve("keys");
        String shared = " --set security.transport-key.id=00000001 --set security.transport-key.value="
                + "a5".repeat(32) + " --set security.integrity-key.id=00000002 --set security.integrity-key.value="
                + "b7".repeat(32);
        call.run("--out @run --time-scale 0.1 --set security.master-secret=" + SECRET + keys + shared + " 6.2.4")
                .exits(0);
        CaseResult live = call.results("run").cases().get(0);
        String capture = Files.readString(call.folder.resolve("run/6.2.4.pcap"), ISO_8859_1);
        List<String> secrets = Stream.concat(
                        Stream.of(SECRET, "a5".repeat(32), "b7".repeat(32)),
                        call.read("keys").lines().skip(1).map(line -> line.split(" ")[2]))
                .toList();

        assertThat(live.findings()).isEmpty();
        assertThat(capture)
                .contains("RTP/SAVP", "EncryptedKey", "SignedKmsResponse")
                .doesNotContain("<mcpttURI>");
        assertThat(secrets).hasSizeGreaterThan(7);
        for (String file : List.of("results.json", "index.html", "junit.xml", "6.2.4.pcap")) {
            assertThat(Files.readString(call.folder.resolve("run/" + file), ISO_8859_1))
                    .as(file)
                    .doesNotContainIgnoringCase(secrets.toArray(String[]::new));
        }

        CaseResult judged = call.run("judge --out @judged" + keys + " @run/6.2.4.pcap 6.2.4")
                .exits(0)
                .results("judged")
                .cases()
                .get(0);
        assertThat(packets(judged)).isEqualTo(packets(live));
        assertThat(call.run("judge --out @none @run/6.2.4.pcap 6.2.4").exits(2).err())
                .contains("security.key-file");
        call.run("judge --out @wrong --set security.master-secret=" + "11".repeat(16) + " @run/6.2.4.pcap 6.2.4")
                .exits(3);
        call.file("bad", "\uFEFF# keys\r\nCSK " + SECRET + "\r\n");
        assertThat(call.run("judge --out @bad --set security.key-file=" + call.folder.resolve("bad")
                                + " @run/6.2.4.pcap 6.2.4")
                        .exits(2)
                        .err())
                .contains("bad:2")
                .doesNotContain(SECRET);
    }

    @DataProvider(parallel = true)
    Object[][] floorControl() {
        return new Object[][] {{"", 0, List.of()}, {"--fault clear-floor-control ", 1, List.of("srtcp/mki")}};
    }

    @Test(dataProvider = "floorControl")
    public void withNoCaseNamedProtectedFloorControlIsJudgedToo(String fault, int exit, List<String> fields)
            throws IOException {
        Call call = new Call();
        String keys = " --set security.key-file=" + call.folder.resolve("keys");
        call.run(fault + "--out @run --time-scale 0.1" + keys + " 6.2.1").exits(exit);

        List<CaseResult> calls = call.run("judge --out @judged" + keys + " @run/6.2.1.pcap")
                .exits(exit)
                .results("judged")
                .cases();

        assertThat(calls.stream().flatMap(one -> one.steps().stream()))
                .anyMatch(step -> step.message().startsWith("Floor ") && step.checks() > 0);
        assertThat(calls.stream()
                        .flatMap(one -> one.findings().stream())
                        .map(Finding::field)
                        .distinct())
                .containsExactlyElementsOf(fields);
    }

    private static List<Packet> packets(CaseResult result) {
        return result.trace().stream()
                .map(TraceEntry::packet)
                .filter(packet -> packet != null && packet.seal() != null)
                .toList();
    }

    @Test
    public void theSsStopsRepeatingARequestThatIsAnswered() {
        CaseResult result =
                Bench.referenceUe().set("security.media=true").withLongPauses().run("6.2.8");
        List<TraceEntry> sip = result.trace().stream()
                .filter(entry -> entry.summary().contains("INVITE"))
                .toList();
        long answered = sip.stream()
                .filter(entry -> entry.kind() == TraceEntry.Kind.FROM_UE)
                .findFirst()
                .orElseThrow()
                .micros();

        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(sip)
                .filteredOn(entry -> entry.summary().equals("INVITE") && entry.micros() > answered + 400_000)
                .isEmpty();
    }

    @Test
    public void aBadSectionIsRefusedAtItsLineWithoutItsSecret() throws IOException {
        Call call = new Call().file("p.yaml", "format: 1\nsecurity:\n  integrety: false\n");

        assertThat(call.run("validate @p.yaml").exits(2).err()).contains("p.yaml:3", "integrity");
        assertThat(call.run("--set security.master-secret=abc123 6.2.4")
                        .exits(2)
                        .err())
                .contains("32 to 128 hexadecimal digits")
                .doesNotContain("abc123");
    }
}
