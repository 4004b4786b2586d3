package org.mcpttss.message.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.message.Samples.INFO;
import static org.mcpttss.message.Samples.INFO_TYPE;
import static org.mcpttss.message.Samples.MULTIPART;
import static org.mcpttss.message.Samples.MULTIPART_TYPE;
import static org.mcpttss.message.Samples.REQUEST;
import static org.mcpttss.message.Samples.SDP;
import static org.mcpttss.message.Samples.assertOneDefect;
import static org.mcpttss.message.Samples.bytes;
import static org.mcpttss.message.Samples.change;
import static org.mcpttss.message.Samples.legal;
import static org.mcpttss.message.Samples.outline;
import static org.mcpttss.message.Samples.part;
import static org.mcpttss.message.Samples.values;
import static org.mcpttss.message.Samples.with;

import java.util.Base64;
import org.mcpttss.message.Message;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class BodyDecoderTest {
    private static final String END = "--b1--\r\n";

    private static String encoded(String type, String encoding, String content) {
        return part(type + "\r\nContent-Transfer-Encoding: " + encoding, content);
    }

    private static String base64(String content) {
        return Base64.getMimeEncoder().encodeToString(content.getBytes(ISO_8859_1));
    }

    @DataProvider
    Object[][] legalForms() {
        String sdp = part("application/sdp", SDP);
        return new Object[][] {
            {MULTIPART_TYPE, part(INFO_TYPE, INFO) + sdp + END},
            {"multipart/mixed; x=1; BOUNDARY=\"=_a:b c\"", MULTIPART.replace("--b1", "--=_a:b c")},
            {MULTIPART_TYPE, "A preamble.\r\n--b1x\r\n" + MULTIPART + "An epilogue.\r\n--"},
            {MULTIPART_TYPE, "\r\n" + MULTIPART.stripTrailing()},
            {MULTIPART_TYPE, change(MULTIPART, "--b1\r\n", "--b1 \t\r\n")},
            {
                MULTIPART_TYPE,
                change(MULTIPART, "Content-Type: application/", "Content-ID: <1@h>\r\ncontent-type:\r\n APPLICATION/")
            },
            {MULTIPART_TYPE, sdp + part(INFO_TYPE + "; charset=\"utf-8\"", change(INFO, "?>", "?>\r\n\r\n")) + END},
            {MULTIPART_TYPE, sdp + part(INFO_TYPE, INFO + "<!--\r\n--> <!-- b1 -->") + END},
            {
                "multipart/mixed;boundary=b",
                "--b\r\nContent-Type: " + MULTIPART_TYPE + "\r\n\r\n" + MULTIPART + "\r\n--b--"
            },
            {
                MULTIPART_TYPE,
                encoded("application/sdp", "base64", base64(SDP)) + encoded(INFO_TYPE, "BASE64", base64(INFO)) + END
            },
            {
                MULTIPART_TYPE,
                sdp
                        + encoded(
                                INFO_TYPE,
                                "quoted-printable",
                                INFO.replace("=", "=3D").replace("high", "hi=\r\ngh"))
                        + END
            },
        };
    }

    @Test(dataProvider = "legalForms")
    public void aLegalFormGivesTheSameFields(String type, String body) {
        assertThat(outline(legal(with(type, body)))).containsExactlyInAnyOrderElementsOf(outline(legal(REQUEST)));
    }

    @DataProvider
    Object[][] malformedForms() {
        return new Object[][] {
            {"multipart/mixed", MULTIPART, "multipart/mixed"},
            {"multipart/mixed;boundary=B1", MULTIPART, "multipart/mixed;boundary=B1"},
            {MULTIPART_TYPE, MULTIPART.replace("\r", ""), "--b1\n"},
            {MULTIPART_TYPE, change(MULTIPART, END, ""), null},
            {MULTIPART_TYPE, part("text/plain", "hi") + "--b1 --\r\n", null},
            {MULTIPART_TYPE, change(MULTIPART, "sdp\r\n\r\n", "sdp\r\n"), "v=0"},
            {MULTIPART_TYPE, change(MULTIPART, "sdp\r\n\r\n", "sdp\n\r\n"), "\n"},
        };
    }

    @Test(dataProvider = "malformedForms")
    public void aMalformedFormGivesOneDefectAtItsBytes(String type, String body, String marked) {
        assertOneDefect(with(type, body), "body", marked);
    }

    @Test
    public void aBinaryPartKeepsItsBytesAndSpoilsNoOther() {
        StringBuilder all = new StringBuilder();
        for (char c = 0; c < 256; c++) {
            all.append(c);
        }

        Message message = legal(with(MULTIPART_TYPE, part("application/octet-stream", all.toString()) + MULTIPART));

        assertThat(bytes(message, "other-part")).isEqualTo(all.toString());
        assertThat(bytes(message, "mcptt-info/anyExt/urgency-ind")).isEqualTo("<urgency-ind>high</urgency-ind>");
    }

    @Test
    public void aPartWithNoHeadersIsPlainText() {
        assertThat(values(legal(with(MULTIPART_TYPE, "--b1\r\n\r\nhi\r\n" + END)), "other-part"))
                .containsExactly("text/plain");
    }

    @Test
    public void aFaultUnderATransferEncodingMarksTheWholePart() {
        String sdp = base64(change(SDP, "s=-", "oops"));
        String xml = base64(change(INFO, "</anyExt>", ""));

        assertOneDefect(with(MULTIPART_TYPE, encoded("application/sdp", "base64", sdp) + END), "sdp", sdp);
        assertOneDefect(with(MULTIPART_TYPE, encoded(INFO_TYPE, "base64", xml) + END), "mcptt-info", xml);
    }
}
