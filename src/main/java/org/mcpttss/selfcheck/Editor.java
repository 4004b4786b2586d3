package org.mcpttss.selfcheck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mcpttss.message.Field;
import org.mcpttss.message.HeaderBlock;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.sip.HeaderNames;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Span;

/** Changes the bytes of one SIP message. The decoder says where a field is, and Content-Length is kept true. */
final class Editor {
    private static final String BOUNDARY = "selfcheck-part";
    private static final Pattern LENGTH = Pattern.compile("(?im)^((?:Content-Length|l)[ \\t]*:[ \\t]*)\\d+");

    private static final Pattern CONTENT_ID = Pattern.compile("(?im)^Content-ID[ \\t]*:.*\r\n");

    final SipMessage sip;
    final String text;
    final HeaderBlock head;

    /** A replacement of some bytes. */
    record Cut(Span span, String replacement) {
        static Cut insert(int at, String addition) {
            return new Cut(new Span(at, at), addition);
        }
    }

    /**
     * A body part on its own.
     *
     * @param id its Content-ID line, or empty
     */
    record Part(String type, String content, String id) {
        Part(String type, String content) {
            this(type, content, "");
        }
    }

    Editor(SipMessage sip) {
        this.sip = sip;
        this.text = sip.message().bytes().latin1();
        this.head = HeaderBlock.read(text, text.indexOf('\n') + 1, text.length());
    }

    String of(Span span) {
        return text.substring(span.start(), span.end());
    }

    /** Cuts that overlap an earlier one are left out. */
    Bytes apply(List<Cut> cuts) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        for (Cut cut : cuts.stream()
                .sorted(Comparator.comparingInt(one -> one.span().start()))
                .toList()) {
            if (cut.span().start() >= at) {
                out.append(text, at, cut.span().start()).append(cut.replacement());
                at = cut.span().end();
            }
        }
        String changed = out.append(text, at, text.length()).toString();
        int bodyStart = changed.indexOf("\r\n\r\n") + 4;
        int length = changed.length() - bodyStart;
        String headers = changed.substring(0, bodyStart);
        boolean resized = length != text.length() - head.bodyStart();
        return Bytes.ofLatin1((resized ? LENGTH.matcher(headers).replaceFirst("$1" + length) : headers)
                + changed.substring(bodyStart));
    }

    Bytes apply(Cut cut) {
        return apply(List.of(cut));
    }

    List<HeaderBlock.Line> lines(String header) {
        return head.lines().stream()
                .filter(line -> HeaderNames.canonical(line.name()).equals(header))
                .toList();
    }

    List<Cut> removeHeader(String header) {
        return lines(header).stream().map(line -> new Cut(line.whole(), "")).toList();
    }

    Cut addHeader(String name, String value) {
        return Cut.insert(head.bodyStart() - 2, name + ": " + value + "\r\n");
    }

    List<Field> partFields() {
        return sip.root().children().stream()
                .filter(field ->
                        PartType.named(field.name()).isPresent() || field.name().equals(PartType.OTHER))
                .toList();
    }

    Part part(Field field) {
        int delimiter = isMultipart() ? text.lastIndexOf("\n--", field.span().start()) : -1;
        var id = CONTENT_ID
                .matcher(text)
                .region(
                        delimiter < 0 ? field.span().start() : delimiter,
                        field.span().start());
        return new Part(
                PartType.named(field.name()).map(PartType::mediaType).orElse(field.value()),
                of(field.span()),
                id.find() ? id.group() : "");
    }

    List<Part> parts() {
        return partFields().stream().map(this::part).toList();
    }

    boolean isMultipart() {
        return sip.value("Content-Type").toLowerCase(Locale.ROOT).startsWith("multipart/");
    }

    /** The message with a multipart of these parts as its body, or with no body. */
    Bytes withParts(List<Part> parts) {
        return parts.isEmpty()
                ? withBody("", "")
                : withBody("multipart/mixed;boundary=" + BOUNDARY, multipart(parts, BOUNDARY, ""));
    }

    static String multipart(List<Part> parts, String boundary, String extraHeaders) {
        return parts.stream()
                        .map(part -> "--" + boundary + "\r\n" + extraHeaders + part.id() + "Content-Type: "
                                + part.type() + "\r\n\r\n" + part.content() + "\r\n")
                        .collect(Collectors.joining())
                + "--" + boundary + "--\r\n";
    }

    Bytes withBody(String type, String body) {
        List<Cut> cuts = new ArrayList<>(removeHeader("Content-Type"));
        if (!type.isEmpty()) {
            cuts.add(addHeader("Content-Type", type));
        }
        cuts.add(new Cut(new Span(head.bodyStart(), text.length()), body));
        return apply(cuts);
    }

    /** What lies between an XML element's tags; nothing for one written as a single tag. */
    Optional<Span> content(Span element) {
        int close = text.lastIndexOf("</", element.end() - 1);
        int open = text.indexOf('>', element.start()) + 1;
        return close < open ? Optional.empty() : Optional.of(new Span(open, close));
    }
}
