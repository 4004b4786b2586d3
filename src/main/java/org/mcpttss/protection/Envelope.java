package org.mcpttss.protection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mcpttss.message.Field;
import org.mcpttss.message.HeaderBlock;
import org.mcpttss.message.Parameters;
import org.mcpttss.message.Text;
import org.mcpttss.message.mime.Multipart;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.sip.HeaderNames;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Span;

/** The body parts of a SIP message, one char for each byte. What is not replaced stays exactly as it came. */
final class Envelope {
    static final String SIGNATURES = "application/vnd.3gpp.mcptt-signed+xml";
    private static final int MOST_DEPTH = 8;
    private static final int MOST_PARTS = 100;

    private final String text;
    private final HeaderBlock head;
    private final List<Part> parts = new ArrayList<>();
    private final Splice splice;

    /**
     * One part.
     *
     * @param id its Content-ID without the brackets, or empty
     * @param content with any base64 undone
     * @param whole with its headers and the delimiter before them
     */
    record Part(String type, String id, String content, boolean base64, Span span, Span whole) {
        Optional<PartType> known() {
            return Arrays.stream(PartType.values())
                    .filter(one -> one.mediaType().equalsIgnoreCase(type))
                    .findFirst();
        }

        boolean is(PartType other) {
            return type.equalsIgnoreCase(other.mediaType());
        }

        /** The registration's state comes from the SIP core, which has no key. */
        boolean isProtectable() {
            return !is(PartType.REGINFO) && known().flatMap(PartType::xml).isPresent();
        }

        String field() {
            return known().map(PartType::field).orElse(PartType.OTHER);
        }
    }

    Envelope(Bytes message) {
        text = message.latin1();
        int start = 0;
        while (text.startsWith("\r\n", start)) {
            start += 2;
        }
        head = HeaderBlock.read(text, text.indexOf('\n', start) + 1, text.length());
        splice = new Splice(text);
        if (head.bodyStart() >= 0 && head.bodyStart() < text.length()) {
            long declared = header(head, "Content-Length")
                    .map(line -> Text.number(Text.decode(text, line.value())))
                    .orElse(-1L);
            boolean padded = declared >= 0
                    && declared < text.length() - head.bodyStart()
                    && text.substring(head.bodyStart() + (int) declared).matches("[\r\n\\x00]*");
            Span body = new Span(head.bodyStart(), padded ? head.bodyStart() + (int) declared : text.length());
            read(head, body, body, 0);
        }
    }

    private void read(HeaderBlock headers, Span content, Span whole, int depth) {
        Field type = header(headers, "Content-Type")
                .map(line -> Parameters.token("", text, line.value()))
                .orElse(Field.token("", "text/plain", content));
        String boundary = type.valueOf(";boundary");
        if (!type.value().toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            String raw = text.substring(content.start(), content.end());
            Optional<String> decoded =
                    value(headers, "Content-Transfer-Encoding").equalsIgnoreCase("base64")
                                    && !type.value().equalsIgnoreCase(PartType.MIKEY.mediaType())
                            ? base64(raw)
                            : Optional.empty();
            parts.add(new Part(
                    type.value(),
                    value(headers, "Content-ID").replaceAll("^<|>$", ""),
                    decoded.orElse(raw),
                    decoded.isPresent(),
                    content,
                    whole));
        } else if (depth < MOST_DEPTH && !boundary.isEmpty()) {
            for (Span part : Multipart.split(text, content, boundary).parts()) {
                HeaderBlock own = HeaderBlock.read(text, part.start(), part.end());
                if (parts.size() < MOST_PARTS) {
                    read(
                            own,
                            new Span(own.bodyStart() < 0 ? part.end() : own.bodyStart(), part.end()),
                            new Span(
                                    text.lastIndexOf("--" + boundary, part.start() - 1),
                                    Math.min(content.end(), part.end() + 2)),
                            depth + 1);
                }
            }
        }
    }

    private static Optional<String> base64(String raw) {
        try {
            return Optional.of(new String(Base64.getMimeDecoder().decode(raw), ISO_8859_1));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Optional<HeaderBlock.Line> header(HeaderBlock block, String name) {
        return block.lines().stream()
                .filter(line -> HeaderNames.canonical(line.name()).equalsIgnoreCase(name))
                .findFirst();
    }

    private String value(HeaderBlock block, String name) {
        return header(block, name).map(line -> Text.decode(text, line.value())).orElse("");
    }

    List<Part> parts() {
        return parts;
    }

    void replace(Part part, String content) {
        if (!content.equals(part.content())) {
            splice.replace(
                    part.span(),
                    part.base64() ? Base64.getMimeEncoder().encodeToString(content.getBytes(ISO_8859_1)) : content);
        }
    }

    void remove(Part part) {
        splice.replace(part.whole(), "");
    }

    /** Makes a multipart of these the whole body. Each is a part's headers, an empty line, and its content. */
    void replaceBody(List<String> others) {
        String boundary = "mcptt-ss-part";
        while (String.join("", others).contains(boundary)) {
            boundary += "x";
        }
        String delimiter = "--" + boundary;
        splice.replace(header(head, "Content-Type").orElseThrow().value(), "multipart/mixed;boundary=" + boundary);
        splice.replace(
                new Span(head.bodyStart(), text.length()),
                others.stream().map(part -> delimiter + "\r\n" + part + "\r\n").collect(Collectors.joining())
                        + delimiter + "--\r\n");
    }

    /** Content-Length moves by as much as the body has, so that a wrong one stays wrong. */
    Bytes result() {
        String changed = splice.result();
        if (changed.equals(text)) {
            return Bytes.ofLatin1(text);
        }
        HeaderBlock now = HeaderBlock.read(changed, head.lines().get(0).whole().start(), changed.length());
        int growth = changed.length() - now.bodyStart() - (text.length() - head.bodyStart());
        Splice length = new Splice(changed);
        header(now, "Content-Length").ifPresent(line -> {
            long declared = Text.number(Text.decode(changed, line.value()));
            if (declared >= 0) {
                length.replace(line.value(), String.valueOf(Math.max(0, declared + growth)));
            }
        });
        return Bytes.ofLatin1(length.result());
    }
}
