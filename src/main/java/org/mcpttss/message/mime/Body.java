package org.mcpttss.message.mime;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.Field;
import org.mcpttss.message.sdp.SdpWriter;
import org.mcpttss.message.xml.XmlWriter;

/**
 * A body ready to send.
 *
 * @param contentType empty if there is no body
 */
public record Body(String contentType, String content) {

    /**
     * Builds the parts that the rows name.
     *
     * @param multipart whether even a lone part goes into a multipart
     * @param offer the SDP that the body answers, if it does
     */
    public static Body of(List<Assignment> rows, boolean multipart, @Nullable Field offer) {
        List<Body> parts = new ArrayList<>();
        for (PartType type : PartType.values()) {
            List<Assignment> own = rows.stream()
                    .filter(row -> row.path().head().equals(type.field()))
                    .toList();
            if (!own.isEmpty()) {
                parts.add(new Body(type.mediaType(), content(type, own, offer)));
            }
        }
        if (parts.isEmpty()) {
            return new Body("", "");
        }
        return parts.size() == 1 && !multipart ? parts.get(0) : join(parts);
    }

    private static Body join(List<Body> parts) {
        // Never quoted: a client in the field answers a quoted boundary with 488.
        String boundary = "mcptt-ss-part";
        String all = parts.stream().map(Body::content).collect(Collectors.joining());
        while (all.contains(boundary)) {
            boundary += "x";
        }
        boolean announcement =
                parts.stream().anyMatch(part -> part.contentType.equals(PartType.MBMS_USAGE_INFO.mediaType()));
        StringBuilder out = new StringBuilder();
        for (Body part : parts) {
            // The SDP of a bearer announcement is no offer (TS 24.379 14.2.2.2).
            boolean shown = announcement && part.contentType.equals(PartType.SDP.mediaType());
            out.append("--" + boundary + "\r\nContent-Type: " + part.contentType
                    + (shown ? "\r\nContent-Disposition: render" : "") + "\r\n\r\n" + part.content + "\r\n");
        }
        return new Body("multipart/mixed;boundary=" + boundary, out + "--" + boundary + "--\r\n");
    }

    /** A row for the part itself gives its whole text. */
    private static String content(PartType type, List<Assignment> rows, @Nullable Field offer) {
        for (Assignment row : rows) {
            if (row.path().length() == 1 && !row.value().isEmpty()) {
                return row.value().strip().replaceAll("\\R", "\r\n") + "\r\n";
            }
        }
        return type == PartType.SDP
                ? SdpWriter.write(rows, offer)
                : type.xml().map(xml -> XmlWriter.write(xml, rows)).orElse("");
    }
}
