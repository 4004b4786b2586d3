package org.mcpttss.referenceue.mbms;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.Optional;
import org.testng.annotations.Test;

/** Against bytes laid out from TS 24.380 8.4, so that the SS's codec is not the judge. */
public class SubchannelMessageTest {
    private static final String HEAD = "80cc000b0a0b0c0d4d434d43" + "02077369703a674078000000" + "010600000100f110";
    private static final String MAP = HEAD + "000e1200" + "0000138a" + "00001388" + "ef010101";

    private static Optional<SubchannelMessage> decode(String hex) {
        return SubchannelMessage.decode(HexFormat.of().parseHex(hex));
    }

    private static SubchannelMessage map(int floorPort) {
        return new SubchannelMessage.MapGroup(
                "sip:g@x",
                "00000100f110",
                new InetSocketAddress("239.1.1.1", floorPort),
                new InetSocketAddress("239.1.1.1", 5000));
    }

    @Test
    public void aMapGivesTheFloorPortBeforeTheMediaPort() {
        assertThat(decode(MAP)).contains(map(5002));
    }

    @Test
    public void withNoFloorLineFloorControlSharesTheMediaPort() {
        assertThat(decode(HEAD + "000a1000" + "00001388" + "ef010101")).contains(map(5000));
    }

    @Test
    public void aMapThatIsCutShortOrNamesNoMulticastAddressIsDropped() {
        for (int length = 0; length < MAP.length(); length += 2) {
            assertThat(decode(MAP.substring(0, length))).isEmpty();
        }
        assertThat(decode(MAP.replace("ef010101", "7f000001"))).isEmpty();
    }
}
