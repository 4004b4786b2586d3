package org.mcpttss.referenceue.offnetwork;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.mcpttss.message.monp.MonpCodecTest;
import org.testng.annotations.Test;

/** The reference UE's own codec, on the byte strings that the SS's is tested with. */
public class MonpTest {

    @Test(dataProvider = "messages", dataProviderClass = MonpCodecTest.class)
    public void eachMessageIsReadAndItsMandatoryPartWrittenBack(String hex, String fields) {
        byte[] datagram = HexFormat.of().parseHex(hex.replace(" ", ""));

        Monp message = Monp.decode(datagram).orElseThrow();

        assertThat(datagram).startsWith(message.as(message.kind()).encode());
        assertThat(message.confirmMode()).isEqualTo(fields.contains("confirm-mode"));
        assertThat(message.probeResponse()).isEqualTo(fields.contains("probe-response"));
        for (Monp.Item item :
                List.of(Monp.Item.GROUP, Monp.Item.ORIGINATOR, Monp.Item.SENDER, Monp.Item.CALLER, Monp.Item.CALLEE)) {
            assertThat(message.text(item)).isEqualTo(fields.replaceFirst("(?i)^(?:.* " + item + "=(\\S+))?.*", "$1"));
        }
        assertThat(Monp.decode(Arrays.copyOf(datagram, 4))).isEmpty();
    }
}
