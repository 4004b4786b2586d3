package org.mcpttss.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.mcpttss.Bench;
import org.mcpttss.cli.Call;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.floor.FloorWriter;
import org.mcpttss.result.TraceEntry;
import org.testng.annotations.Test;

public class MbmsTest {
    @Test
    public void theSsWritesAMapAsTs24380LaysItOut() {
        List<Assignment> rows = Map.of(
                        "type", "map-group",
                        "sender", "0x0a0b0c0d",
                        "group", "sip:g@x",
                        "tmgi", "00000100f110",
                        "media-lines", "0x12",
                        "floor-port", "5002",
                        "media-port", "5000",
                        "address", "239.1.1.1")
                .entrySet()
                .stream()
                .map(row -> new Assignment(FieldPath.parse("floor/" + row.getKey()), row.getValue()))
                .toList();

        assertThat(HexFormat.of().formatHex(FloorWriter.write(rows).toArray()))
                .isEqualTo("80cc000b0a0b0c0d4d434d43" + "02077369703a674078000000" + "010600000100f110"
                        + "000e12000000138a00001388ef010101");
    }

    @Test
    public void speechFollowsItsFloorTakenToTheBearerAndBack() {
        List<String> targets = Bench.referenceUe().run("mbms/group-call").trace().stream()
                .filter(entry -> entry.kind() == TraceEntry.Kind.TO_UE)
                .filter(entry ->
                        entry.summary().equals("Floor Taken") || entry.summary().equals("RTP"))
                .map(entry ->
                        entry.summary() + (entry.packet().to().address().isMulticastAddress() ? " on the bearer" : ""))
                .toList();
        int unicast = targets.indexOf("Floor Taken");

        assertThat(targets.subList(0, unicast)).containsOnly("Floor Taken on the bearer", "RTP on the bearer");
        assertThat(targets.subList(unicast, targets.size())).isSubsetOf("Floor Taken", "RTP");
    }

    @Test
    public void withoutMulticastTheCasesAreSkippedAndSayWhy() throws IOException {
        Call call = new Call()
                .run("run --set ss.host=::1 --out @run mbms/announcement")
                .exits(3);

        assertThat(call.out()).contains("SKIPPED", "Multicast is not available on ::1: the SS uses it only over IPv4.");
    }
}
