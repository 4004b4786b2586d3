package org.mcpttss.message.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Field;
import org.mcpttss.message.HeaderBlock;
import org.mcpttss.message.Parameters;
import org.mcpttss.message.Text;
import org.mcpttss.message.mikey.MikeyFields;
import org.mcpttss.message.sdp.SdpDecoder;
import org.mcpttss.message.xml.XmlDecoder;
import org.mcpttss.result.Span;

/** Turns a body into one field for each part, however the parts are nested. */
public final class BodyDecoder {
    /** The field of defects in the body as a whole. */
    public static final String BODY = "body";

    private static final int MOST_DEPTH = 8;
    private static final int MOST_PARTS = 100;
    private static final String CLAUSE = "RFC 2046 5.1.1";

    private final String text;
    private final List<Defect> defects;
    private final List<Field> parts = new ArrayList<>();
    private final boolean cut;
    private int partsSeen;

    private BodyDecoder(String text, List<Defect> defects, boolean cut) {
        this.text = text;
        this.defects = defects;
        this.cut = cut;
    }

    public static List<Field> decode(String text, Span body, Field contentType, List<Defect> defects) {
        return new BodyDecoder(text, defects, false).parts(body, contentType);
    }

    /** For a multipart whose last line is known to be cut off, so that the one fault gives one finding. */
    public static List<Field> decodeUnclosed(String text, Span body, Field contentType, List<Defect> defects) {
        return new BodyDecoder(text, defects, true).parts(body, contentType);
    }

    private List<Field> parts(Span body, Field contentType) {
        part(body, contentType, "", 0);
        return parts;
    }

    private void part(Span span, Field contentType, String encoding, int depth) {
        String mediaType = contentType.value();
        if (mediaType.regionMatches(true, 0, "multipart/", 0, "multipart/".length())) {
            multipart(span, contentType, depth);
            return;
        }
        PartType type = PartType.ofMediaType(mediaType).orElse(null);
        if (type == null) {
            parts.add(Field.token(PartType.OTHER, mediaType, span));
            return;
        }
        String content = content(span, encoding);
        if (type == PartType.SDP) {
            parts.add(sdp(span, content));
        } else if (type == PartType.MIKEY) {
            parts.add(MikeyFields.added(Field.text(
                    type.field(), text.substring(span.start(), span.end()).strip(), span)));
        } else if (type.xml().isEmpty()) {
            parts.add(Field.text(
                    type.field(), text.substring(span.start(), span.end()).strip(), span));
        } else {
            parts.add(XmlDecoder.decode(type.field(), type.xml().orElseThrow(), text, span, content, defects));
        }
    }

    /** Under a transfer encoding a field has no bytes of its own, so it takes those of the part. */
    private Field sdp(Span span, String content) {
        if (content.length() == span.end() - span.start()) {
            return SdpDecoder.decode(text, span, defects);
        }
        List<Defect> own = new ArrayList<>();
        Field sdp = SdpDecoder.decode(content, new Span(0, content.length()), own);
        own.forEach(one -> defects.add(new Defect(one.field(), one.expected(), one.actual(), one.clause(), span)));
        return sdp.at(span);
    }

    private String content(Span span, String encoding) {
        String raw = text.substring(span.start(), span.end());
        if (encoding.equalsIgnoreCase("base64")) {
            try {
                return new String(Base64.getMimeDecoder().decode(raw), ISO_8859_1);
            } catch (IllegalArgumentException e) {
                // The decoder of its type then reports the part.
                return raw;
            }
        }
        return encoding.equalsIgnoreCase("quoted-printable")
                ? Text.percentDecode(
                        raw.replace("=\r\n", "").replace("%", "%25").replace('=', '%'), "")
                : raw;
    }

    private void multipart(Span body, Field contentType, int depth) {
        if (depth >= MOST_DEPTH) {
            defects.add(Defect.limit(BODY, MOST_DEPTH + " levels of multipart"));
            return;
        }
        String boundary = contentType.valueOf(";boundary");
        Multipart split = Multipart.split(text, body, boundary);
        if (boundary.isEmpty() || split.parts().isEmpty()) {
            String actual = boundary.isEmpty()
                    ? "no boundary parameter"
                    : "no line " + Text.quoted("--" + boundary) + " between two CRLF";
            defects.add(new Defect(
                    BODY, "parts set off by the boundary in Content-Type", actual, CLAUSE, contentType.span()));
            return;
        }
        if (split.bareDelimiter() != null) {
            defects.add(new Defect(BODY, "a CRLF after each boundary", "LF alone", CLAUSE, split.bareDelimiter()));
            return;
        }
        partsSeen += split.parts().size();
        if (partsSeen > MOST_PARTS) {
            defects.add(Defect.limit(BODY, MOST_PARTS + " body parts"));
            return;
        }
        if (!split.closed() && !(cut && depth == 0)) {
            defects.add(new Defect(BODY, "a last line " + Text.quoted("--" + boundary + "--"), "absent", CLAUSE, null));
        }
        for (Span part : split.parts()) {
            HeaderBlock headers = HeaderBlock.read(text, part.start(), part.end());
            if (!headers.malformed().isEmpty()) {
                Span line = headers.malformed().get(0);
                defects.add(new Defect(
                        BODY,
                        "a part's headers, then an empty line",
                        Text.excerpt(Text.decode(text, line)),
                        CLAUSE,
                        line));
                continue;
            }
            int contentStart = headers.bodyStart() < 0 ? part.end() : headers.bodyStart();
            Defect.ofLineEnds(BODY, text, part.start(), contentStart, CLAUSE).ifPresent(defects::add);
            Field type = headers.first("Content-Type")
                    .map(line -> Parameters.token("Content-Type", text, line.value()))
                    .orElse(Field.token("Content-Type", "text/plain", part));
            String encoding = headers.first("Content-Transfer-Encoding")
                    .map(line -> Text.decode(text, line.value()))
                    .orElse("");
            part(new Span(contentStart, part.end()), type, encoding, depth + 1);
        }
    }
}
