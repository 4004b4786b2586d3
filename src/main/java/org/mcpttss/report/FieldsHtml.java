package org.mcpttss.report;

import java.util.Comparator;
import java.util.List;
import org.mcpttss.message.Field;
import org.mcpttss.message.Message;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.http.HttpDecoder;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Packet;

/** A message as its tree of fields, under the names that tables use. */
final class FieldsHtml {
    private static final int ROWS_SHOWN = 400;
    private static final int LONGEST_VALUE = 300;
    private static final int RTP_HEADER = 12;

    /** As for the bytes: a flood must not swell the page. */
    private static final int CASE_BUDGET = 1_000_000;

    private final Html html;
    private final List<Finding> findings;
    private int rows;

    /** The fields that {@code findings} point at are marked. */
    FieldsHtml(Html html, List<Finding> findings) {
        this.html = html;
        this.findings = findings;
    }

    void draw(Packet packet) {
        List<Message> messages = html.length() < CASE_BUDGET ? decoded(packet) : List.of();
        if (messages.isEmpty()) {
            return;
        }
        html.open("div", "fields").open("table", "");
        // How an RTP payload reads depends on the call's SDP, which a packet does not carry.
        int end = Ladder.protocol(packet).equals("rtp") ? RTP_HEADER : Integer.MAX_VALUE;
        messages.forEach(message -> message.root().children().forEach(field -> field(field, 0, end)));
        html.close("table");
        if (rows > ROWS_SHOWN) {
            html.element("p", "capped", Words.count(rows - ROWS_SHOWN, "more field") + " are not shown.");
        }
        html.close("div");
    }

    private static List<Message> decoded(Packet packet) {
        Bytes bytes = packet.bytes();
        return switch (Ladder.protocol(packet)) {
            case "sip" -> List.of(SipDecoder.decode(bytes).message());
            case "http" -> List.of(HttpDecoder.decode(bytes));
            case MonpDecoder.MONP -> List.of(MonpDecoder.decode(bytes));
            case "rtcp" -> FloorDecoder.decode(bytes);
            case "rtp" -> List.of(RtpCodec.decode(bytes, true));
            default -> List.of();
        };
    }

    private void field(Field field, int depth, int end) {
        if (++rows <= ROWS_SHOWN) {
            String tone = findings.stream()
                    .filter(finding -> field.span().equals(finding.span()))
                    .filter(finding ->
                            finding.field().replaceAll("\\[\\d+]", "").endsWith(field.name()))
                    .map(finding -> finding.fails() ? "fault" : "warning")
                    .min(Comparator.naturalOrder())
                    .orElse("");
            html.open("tr", tone).element("th", "", "  ".repeat(depth) + Visible.clipped(field.name(), 60));
            // The value of a body part is its whole text, which its children and the bytes show better.
            boolean part = !field.children().isEmpty() && field.value().contains("\n");
            html.element("td", "", part ? "" : Visible.clipped(field.value(), LONGEST_VALUE))
                    .close("tr");
        }
        field.children().stream()
                .filter(child -> child.span().end() <= end)
                .forEach(child -> field(child, depth + 1, end));
    }
}
