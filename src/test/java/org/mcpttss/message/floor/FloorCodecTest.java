package org.mcpttss.message.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Message;
import org.mcpttss.result.Bytes;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Against bytes that were worked out from the layout of TS 24.380 8. */
public class FloorCodecTest {
    private static Bytes bytes(String hex) {
        return Bytes.of(HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    private static List<Assignment> rows(String fields) {
        return Stream.of(fields.split(" "))
                .map(field -> field.split("=", 2))
                .map(pair -> new Assignment(FieldPath.parse("floor/" + pair[0]), pair[1]))
                .toList();
    }

    @DataProvider
    Object[][] messages() {
        return new Object[][] {
            {
                "80cc0004 00000001 4d435054 00020900 0d021400",
                "type=request priority=9 indicator/call-type=emergency indicator/queueing=true"
            },
            {
                "91cc0005 00000001 4d435054 01020080 0e060000 01000000",
                "type=granted ack-required=true duration=128 ssrc=256"
            },
            {
                "8acc0004 00000001 4d435054 0a020000 0c021200",
                "type=ack source=0 message-type=taken message-type/ack-required=true"
            },
            {"83cc0004 00000001 4d435054 020400ff 6e6f0000", "type=deny cause=255 phrase=no"},
            {
                "90cc0005 00000001 4d435043 01060373 69703a73 04020000",
                "type=connect ack-required=true session-type=3 session-identity=sip:s answer-state=0"
            },
            {"80cc0004 00000001 4d435043 c0000301 02030000", "type=connect pck=010203"},
        };
    }

    @Test(dataProvider = "messages")
    public void bothDirectionsAgreeWithTheLayout(String hex, String fields) {
        List<Assignment> rows = rows("sender=1 " + fields);
        Message message = FloorDecoder.decode(bytes(hex)).get(0);

        assertThat(FloorWriter.write(rows)).isEqualTo(bytes(hex));
        assertThat(message.defects()).isEmpty();
        assertThat(rows)
                .allSatisfy(row -> assertThat(message.select(row.path()))
                        .extracting(Field::value)
                        .containsExactly(row.value()));
    }

    @DataProvider
    Object[][] faults() {
        return new Object[][] {
            {"80cc0009 00000001 4d435054 00020900", "floor/length"},
            {"a0cc0002 00000001 4d435054", "floor/version"},
            {"80cc0003 00000001 4d435054 00010900", "floor/priority"},
            {"80cc0003 00000001 4d435054 06097369", "floor/user-id"},
            {"80c90001 00000001 80cc0002 00000001 4d435054", "floor/packet"},
        };
    }

    @Test(dataProvider = "faults")
    public void aFaultyMessageNamesItsField(String hex, String field) {
        assertThat(FloorDecoder.decode(bytes(hex)).get(0).defects())
                .extracting(Defect::field)
                .containsExactly(field);
    }

    @Test
    public void aDatagramMayHoldSeveralMessagesOrNone() {
        assertThat(FloorDecoder.decode(bytes("8acc0002 00000001 4d435054 84cc0002 00000001 4d435054")))
                .extracting(FloorDecoder::summary)
                .containsExactly("Floor Ack", "Floor Release");
        assertThat(FloorDecoder.decode(bytes("80c90001 00000001"))).isEmpty();
    }

    @Test
    public void aValueThatDoesNotFitIsNamed() {
        assertThatThrownBy(() -> FloorWriter.write(rows("type=request priority=256")))
                .hasMessageContaining("floor/priority must be a number from 0 to 255");
    }
}
