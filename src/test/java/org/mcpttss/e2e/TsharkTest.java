package org.mcpttss.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.mcpttss.Peers;
import org.mcpttss.cli.Call;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Packet;
import org.mcpttss.result.TraceEntry;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A second opinion on what the SS sends, from the pcap of a real run. */
public class TsharkTest {
    /** Wireshark's severity "warning". */
    private static final int WARNING = 0x600000;

    @DataProvider(parallel = true)
    public Object[][] runs() {
        return new Object[][] {{"6.2.12", "udp", 9}, {"6.2.12", "tcp", 9}, {"forwarding/immediate-caller", "udp", 6}};
    }

    @Test(dataProvider = "runs")
    public void everyMessageOfTheSsDecodesWithNoWarning(String id, String transport, int atLeast) throws Exception {
        Path tshark = Peers.require("tshark");
        Call run = new Call()
                .run("--time-scale 0.02 --set timers.reply=60s --set ue.transport=" + transport + " --out @out " + id)
                .exits(0);
        CaseResult result = run.results("out").cases().get(0);
        List<Packet> sent = result.trace().stream()
                .filter(entry -> entry.kind() == TraceEntry.Kind.TO_UE)
                .map(TraceEntry::packet)
                .filter(packet -> packet.protocol().equals("sip"))
                .toList();
        List<String> ports = sent.stream()
                .map(packet -> String.valueOf(packet.from().port()))
                .distinct()
                .toList();
        String pcap = run.folder.resolve("out").toFile().list((in, name) -> name.endsWith(".pcap"))[0];
        StringBuilder words = new StringBuilder("-n");
        // A free port may be one that Wireshark gives to another protocol.
        ports.forEach(port -> words.append(" -d " + transport + ".port==" + port + ",sip"));
        words.append(" -T fields -e " + transport + ".srcport -e frame.protocols -e _ws.expert.severity");
        List<String[]> frames = new Launch()
                .program(
                        tshark.toString(),
                        "-r",
                        run.folder.resolve("out").resolve(pcap).toString())
                .run(words.toString())
                .exits(0)
                .out()
                .lines()
                .map(line -> line.split("\t", -1))
                .filter(frame -> ports.contains(frame[0]))
                .toList();

        assertThat(frames).hasSameSizeAs(sent).hasSizeGreaterThanOrEqualTo(atLeast);
        for (int i = 0; i < sent.size(); i++) {
            String message = sent.get(i).bytes().latin1();
            List<String> layers = List.of(frames.get(i)[1].split(":"));
            assertThat(layers).as(message).contains("sip").doesNotContain("_ws.malformed");
            assertThat(layers.contains("xml")).as(message).isEqualTo(message.contains("<mcpttinfo"));
            assertThat(layers.contains("sdp")).as(message).isEqualTo(message.contains("\r\nm=audio"));
            assertThat(frames.get(i)[2].split(","))
                    .as(message)
                    .allMatch(severity -> severity.isEmpty() || Integer.parseInt(severity) < WARNING);
        }
    }
}
