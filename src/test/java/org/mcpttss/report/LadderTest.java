package org.mcpttss.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Packet;
import org.mcpttss.result.TraceEntry;
import org.testng.annotations.Test;

public class LadderTest {
    private static final Packet TAKEN = media("82cc0002000000014d435054");
    private static final Packet IDLE = media("85cc0002000000014d435054");
    private static final Packet MARKED_SPEECH = media("80e1000100000140000000010000");

    private static Packet media(String hex) {
        return new Packet(
                "rtp", "udp", Results.SS, Results.UE, Bytes.of(HexFormat.of().parseHex(hex)));
    }

    @Test
    public void floorMessagesOfTheSsAreNotFoldedAsSpeech() {
        List<TraceEntry> trace = Stream.of(TAKEN, IDLE, MARKED_SPEECH, MARKED_SPEECH)
                .map(packet -> Results.entry(1000, packet))
                .toList();

        assertThat(Ladder.folded(trace, Set.of()))
                .extracting(Ladder.Rung::count)
                .containsExactly(1, 1, 2);
    }
}
