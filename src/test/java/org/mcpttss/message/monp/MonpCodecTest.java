package org.mcpttss.message.monp;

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
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.floor.FloorWriter;
import org.mcpttss.result.Bytes;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The byte strings were worked out from the layout of TS 24.379 15, and not by this codec. */
public class MonpCodecTest {
    private static final String G = "0007 7369703a674078 ";
    private static final String A = "0007 7369703a614078 ";
    private static final String B = "0007 7369703a624078 ";
    private static final String SDP = "0005 763d300d0a ";
    private static final String ANNOUNCEMENT = "02 1234 01 2710 006553f100 006553f101 " + G + SDP + A + B;
    private static final String ANNOUNCED =
            "group-call-announcement call-id=4660 call-type=basic refresh=10000 start-time=1700000000"
                    + " change-time=1700000001 group=sip:g@x originator=sip:a@x changed-by=sip:b@x";

    /** The bytes, and the type with the other fields in their order. */
    @DataProvider
    public static Object[][] messages() {
        String parties = " caller=sip:a@x callee=sip:b@x";
        String end = " call-id=4660 change-time=1700000000 changed-by=sip:b@x group=sip:g@x originator=sip:a@x";
        String alert = " group=sip:g@x originator=sip:a@x";
        return new Object[][] {
            {"01 " + G, "group-call-probe group=sip:g@x"},
            {ANNOUNCEMENT, ANNOUNCED},
            {ANNOUNCEMENT + "80 81", ANNOUNCED + " confirm-mode=80 probe-response=81"},
            {ANNOUNCEMENT + "50 51", ANNOUNCED + " confirm-mode=50 probe-response=51"},
            {"03 1234 03 " + G + B, "group-call-accept call-id=4660 call-type=emergency group=sip:g@x sender=sip:b@x"},
            {"04 1234 006553f100 " + B + G + A, "group-call-emergency-end" + end},
            {"05 1234 006553f100 " + B + G + A, "group-call-imminent-peril-end" + end},
            {
                "06 ffff 02 " + A + G + SDP,
                "group-call-broadcast call-id=65535 call-type=broadcast originator=sip:a@x group=sip:g@x"
            },
            {"07 1234 " + G + A, "group-call-broadcast-end call-id=4660" + alert},
            {
                "08 1234 01 05 " + A + B + SDP,
                "private-call-setup-request call-id=4660 mode=manual call-type=private" + parties
            },
            {
                "08 1234 00 06 " + A + B + SDP + "78 0002 0a0b",
                "private-call-setup-request call-id=4660 mode=automatic call-type=emergency-private" + parties
                        + " location=0a0b"
            },
            {"09 1234 " + A + B, "private-call-ringing call-id=4660" + parties},
            {"0a 1234 " + A + B + SDP, "private-call-accept call-id=4660" + parties},
            {"0b 1234 02 " + A + B, "private-call-reject call-id=4660 reason=busy" + parties},
            {"0b 1234 09 " + A + B, "private-call-reject call-id=4660 reason=9" + parties},
            {"0c 1234 " + A + B, "private-call-release call-id=4660" + parties},
            {"0d 1234 " + A + B, "private-call-release-ack call-id=4660" + parties},
            {"0e 1234 " + A + B, "private-call-accept-ack call-id=4660" + parties},
            {"0f 1234 " + A + B, "private-emergency-call-cancel call-id=4660" + parties},
            {"10 1234 " + A + B, "private-emergency-call-cancel-ack call-id=4660" + parties},
            {"11 " + G + A + "0003 6fc3a9", "group-emergency-alert" + alert + " organisation=o\u00e9"},
            {"12 " + G + A + B, "group-emergency-alert-ack" + alert + " sender=sip:b@x"},
            {"13 " + G + A + A, "group-emergency-alert-cancel" + alert + " sender=sip:a@x"},
            {"14 " + G + A + B + "7f01", "group-emergency-alert-cancel-ack" + alert + " sender=sip:b@x unknown=7f01"},
        };
    }

    private static Bytes bytes(String hex) {
        return Bytes.of(HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    private static Assignment row(String path, String value) {
        return new Assignment(FieldPath.parse(path), value);
    }

    @Test(dataProvider = "messages")
    public void theBytesReadAsTheirFields(String hex, String fields) {
        Message message = MonpDecoder.decode(bytes(hex));

        assertThat(message.defects()).isEmpty();
        assertThat(message.root().children().get(0).children().stream()
                        .map(field -> field.name() + "=" + field.value()))
                .containsExactly(("type=" + fields).split(" "));
        assertThat(message.select(FieldPath.parse("sdp/v"))).hasSize(hex.contains(SDP) ? 1 : 0);
    }

    @Test(dataProvider = "messages")
    public void theFieldsAreWrittenAsTheirBytes(String hex, String fields) {
        Stream<Assignment> rows = Stream.of(("type=" + fields).split(" "))
                .map(pair -> pair.split("="))
                .map(pair -> row("monp/" + pair[0], pair[1]));

        assertThat(MonpWriter.write(
                        Stream.concat(rows, Stream.of(row("sdp/v", "0"))).toList()))
                .isEqualTo(bytes(hex));
    }

    @Test
    public void anAnnouncementThatIsCutAnywhereHasOneDefect() {
        byte[] whole = bytes(ANNOUNCEMENT).toArray();

        for (int length = 0; length < whole.length; length++) {
            assertThat(MonpDecoder.decode(Bytes.of(whole, 0, length)).defects())
                    .as("%d bytes", length)
                    .extracting(Defect::field)
                    .containsExactly("monp");
        }
    }

    @Test
    public void theOrderOfAnEarlyReleaseIsNamedAsAPossibleCause() {
        Message early = MonpDecoder.decode(bytes("02 1234 01 2710 " + G + SDP + A + "006553f100 006553f100 " + A));

        assertThat(early.defects())
                .singleElement()
                .extracting(Defect::actual)
                .asString()
                .contains("early release");
    }

    @Test
    public void aFieldPointsAtItsBytes() {
        Message message = MonpDecoder.decode(bytes(ANNOUNCEMENT));

        assertThat(message.written(
                        message.select(FieldPath.parse("monp/changed-by")).get(0)))
                .isEqualTo("sip:b@x");
        assertThat(message.written(message.select(FieldPath.parse("sdp/v")).get(0)))
                .isEqualTo("v=0");
    }

    @Test
    public void aValueThatDoesNotFitIsRefusedByName() {
        assertThatThrownBy(() -> MonpWriter.write(
                        List.of(row("monp/type", "private-call-reject"), row("monp/call-id", "65536"))))
                .hasMessage("monp/call-id must be a number from 0 to 65535, not \"65536\"");
        assertThatThrownBy(() ->
                        MonpWriter.write(List.of(row("monp/type", "private-call-reject"), row("monp/reason", "bussy"))))
                .hasMessageContaining("monp/reason must be reject, media-failure, busy");
    }

    @Test
    public void aFloorGrantedCarriesItsQueueUserByUser() {
        List<Assignment> rows = Stream.of(
                        "type=granted",
                        "sender=1",
                        "user-id=b",
                        "ssrc=2",
                        "queue-size=2",
                        "ssrc=3",
                        "queued-user-id=c",
                        "queue-position=1",
                        "ssrc=4",
                        "queued-user-id=d",
                        "queue-position=2")
                .map(pair -> row("floor/" + pair.split("=")[0], pair.split("=")[1]))
                .toList();
        Bytes granted = bytes(
                "81cc000e 00000001 4d435054 06016200 07020002 0e060000 00020000 0e060000 00030000 09016300 03020100 0e060000 00040000 09016400 03020200");

        assertThat(FloorWriter.write(rows)).isEqualTo(granted);
        assertThat(FloorDecoder.decode(granted).get(0).select(FieldPath.parse("floor/queued-user-id")))
                .extracting(Field::value)
                .containsExactly("c", "d");
    }
}
