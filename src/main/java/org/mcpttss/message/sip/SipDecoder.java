package org.mcpttss.message.sip;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Field;
import org.mcpttss.message.HeaderBlock;
import org.mcpttss.message.Message;
import org.mcpttss.message.Text;
import org.mcpttss.message.mime.BodyDecoder;
import org.mcpttss.message.mime.Multipart;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Span;

/** Decodes the bytes of one SIP message. */
public final class SipDecoder {
    public static final int MOST_BYTES = 256 * 1024;
    public static final int MOST_HEADER_VALUES = 1000;

    /** The field of defects in the message as a whole. */
    public static final String MESSAGE = "message";

    private static final Pattern REQUEST_LINE = Pattern.compile("([\\w.!%*+`'~-]+) (\\S+) (?i:SIP)/2\\.0");
    private static final Pattern STATUS_LINE = Pattern.compile("(?i:SIP)/2\\.0 ([1-6]\\d\\d)(?: ([^\\r\\n]*))?");
    private static final List<String> SINGLE =
            List.of("From", "To", "Call-ID", "CSeq", "Max-Forwards", "Content-Type", "Content-Length");
    private static final String LENGTH = "Content-Length";
    private static final String LENGTH_CLAUSE = "RFC 3261 20.14";

    private final String text;
    private final List<Field> fields = new ArrayList<>();
    private final List<Defect> defects = new ArrayList<>();

    private SipDecoder(Bytes bytes) {
        text = bytes.latin1();
    }

    /** With the fields that have been read so far. */
    private Field root() {
        return new Field("", "", new Span(0, text.length()), false, fields);
    }

    public static SipMessage decode(Bytes bytes) {
        return decode(bytes, true);
    }

    /** For a message that is not judged, and whose body nothing refers to. */
    public static SipMessage decodeHeaders(Bytes bytes) {
        return decode(bytes, false);
    }

    private static SipMessage decode(Bytes bytes, boolean withBody) {
        SipDecoder decoder = new SipDecoder(bytes);
        decoder.read(withBody);
        return new SipMessage(new Message(bytes, decoder.root(), List.copyOf(decoder.defects)));
    }

    /** Whether a line, without its line break, can open a SIP message. */
    public static boolean isStartLine(CharSequence line) {
        return REQUEST_LINE.matcher(line).matches() || STATUS_LINE.matcher(line).matches();
    }

    /** Whether more bytes could make this a start line. */
    static boolean beginsStartLine(CharSequence text) {
        return Stream.of(REQUEST_LINE, STATUS_LINE)
                .map(form -> form.matcher(text))
                .anyMatch(line -> line.matches() || line.hitEnd());
    }

    /** Blank lines (RFC 5626), the zero bytes that some clients send in their place, or STUN. */
    public static boolean isKeepAlive(Bytes bytes) {
        String text = bytes.latin1();
        boolean stun = text.length() >= 20 && text.charAt(0) < 0x40 && text.startsWith("!\u0012\u00A4B", 4);
        int at = 0;
        while (at < text.length() && (text.charAt(at) == 0 || Text.isBlank(text.charAt(at)))) {
            at++;
        }
        return stun || at == text.length();
    }

    private void read(boolean withBody) {
        int start = 0;
        while (text.startsWith("\r\n", start)) {
            start += 2;
        }
        int feed = Text.find(text, '\n', start, text.length());
        if (!startLine(start, feed > start && text.charAt(feed - 1) == '\r' ? feed - 1 : feed)) {
            return;
        }
        if (text.length() > MOST_BYTES) {
            defects.add(Defect.limit(MESSAGE, MOST_BYTES / 1024 + " KiB in a message"));
            return;
        }
        HeaderBlock block = HeaderBlock.read(text, Math.min(text.length(), feed + 1), text.length());
        HeaderDecoder headers = new HeaderDecoder(text, defects);
        for (HeaderBlock.Line line : block.lines()) {
            headers.decode(HeaderNames.canonical(line.name()), line.value(), fields);
            if (fields.size() - 2 > MOST_HEADER_VALUES) {
                defects.add(Defect.limit(MESSAGE, MOST_HEADER_VALUES + " header values"));
                return;
            }
        }
        Field head = root();
        framing(head, block, start);
        if (withBody && block.bodyStart() >= 0) {
            body(head, block.bodyStart());
        }
        if (fields.get(0).value().equals("REFER")) {
            Referral.expand(text, fields, defects);
        }
    }

    private boolean startLine(int start, int end) {
        var request = REQUEST_LINE.matcher(text).region(start, end);
        var response = STATUS_LINE.matcher(text).region(start, end);
        if (request.matches()) {
            add(SipMessage.METHOD, request.start(1), request.end(1));
            Field uri = add(SipMessage.REQUEST_URI, request.start(2), request.end(2));
            if (!SipUri.isUri(uri.value())) {
                defect(uri.name(), "a URI", uri.span(), "RFC 3261 7.1");
            }
        } else if (response.matches()) {
            add(SipMessage.STATUS_CODE, response.start(1), response.end(1));
            add(SipMessage.REASON_PHRASE, response.group(2) == null ? end : response.start(2), end);
            if (response.group(2) == null) {
                defect(MESSAGE, "a space after the status code", new Span(start, end), "RFC 3261 7.2");
            }
        } else {
            defect(MESSAGE, "a SIP request line or status line", new Span(start, end), "RFC 3261 7");
        }
        return !fields.isEmpty();
    }

    private void framing(Field root, HeaderBlock block, int start) {
        if (!block.malformed().isEmpty()) {
            defect(MESSAGE, "headers of the form Name: value", block.malformed().get(0), "RFC 3261 7.3.1");
        }
        int end = block.bodyStart() < 0 ? text.length() : block.bodyStart();
        Defect.ofLineEnds(MESSAGE, text, start, end, "RFC 3261 7").ifPresent(defects::add);
        if (block.bodyStart() < 0) {
            defects.add(new Defect(MESSAGE, "an empty line after the headers", "absent", "RFC 3261 7", null));
        }
        for (String name : SINGLE) {
            List<Field> all = root.all(name);
            if (all.size() > 1) {
                defects.add(new Defect(
                        name,
                        "one such header",
                        all.size() + " of them",
                        "RFC 3261 7.3.1",
                        all.get(1).span()));
            }
        }
    }

    private void body(Field root, int start) {
        Span body = new Span(start, bodyEnd(root, start));
        if (body.start() == body.end()) {
            return;
        }
        Field type = root.first("Content-Type").orElse(null);
        if (type == null) {
            defects.add(new Defect("Content-Type", "present, since there is a body", "absent", "RFC 3261 20.15", null));
            return;
        }
        for (Field encoding : root.all("Content-Encoding")) {
            if (!encoding.value().equalsIgnoreCase("identity")) {
                defects.add(new Defect(
                        BodyDecoder.BODY,
                        "no Content-Encoding",
                        Text.excerpt(encoding.value()),
                        "a limit of mcptt-ss",
                        null,
                        true));
                return;
            }
        }
        Field length = root.first(LENGTH).orElse(null);
        int cut = length == null ? -1 : cutLastLine(body, type.valueOf(";boundary"));
        if (length == null || cut < 0) {
            fields.addAll(BodyDecoder.decode(text, body, type, defects));
            return;
        }
        if (defects.stream().noneMatch(defect -> defect.field().equals(LENGTH))) {
            defect(LENGTH, "the bytes in the body, but it ends inside the last line", length.span(), LENGTH_CLAUSE);
        }
        fields.addAll(BodyDecoder.decodeUnclosed(text, new Span(start, cut), type, defects));
    }

    /** Where Content-Length is wrong the body is all that came, so that the one fault gives one finding. */
    private int bodyEnd(Field root, int start) {
        Field length = root.first(LENGTH).orElse(null);
        int came = text.length() - start;
        if (length == null) {
            return text.length();
        }
        long declared = Text.number(length.value());
        if (declared < 0) {
            defect(LENGTH, "a number", length.span(), LENGTH_CLAUSE);
            return text.length();
        }
        if (declared > came || !isPadding(start + (int) declared)) {
            defects.add(
                    new Defect(LENGTH, came + ", the bytes in the body", length.value(), LENGTH_CLAUSE, length.span()));
            return text.length();
        }
        return start + (int) declared;
    }

    /** A receiver discards what follows the body in a datagram; blank lines and zeros there cut nothing off. */
    private boolean isPadding(int from) {
        return text.substring(from).replace("\r\n", "").replace("\0", "").isEmpty();
    }

    /**
     * On a stream the rest may come later, but a multipart shows that it was cut.
     *
     * @return where the stump of the closing delimiter starts; -1 if there is none
     */
    private int cutLastLine(Span body, String boundary) {
        int start = Math.max(body.start(), text.lastIndexOf('\n', body.end() - 1) + 1);
        String line = text.substring(start, body.end());
        String closing = "--" + boundary + "--";
        boolean stump = !boundary.isEmpty()
                && !line.isEmpty()
                && !line.equals(closing)
                && !line.equals("--" + boundary)
                && (closing + "\r").startsWith(line);
        // After the closing delimiter it would be an epilogue.
        return stump
                        && !Multipart.split(text, new Span(body.start(), start), boundary)
                                .closed()
                ? start
                : -1;
    }

    private Field add(String name, int start, int end) {
        Span span = new Span(start, end);
        Field field = Field.text(name, Text.decode(text, span), span);
        fields.add(field);
        return field;
    }

    private void defect(String field, String expected, Span span, String clause) {
        defects.add(new Defect(field, expected, Text.excerpt(Text.decode(text, span)), clause, span));
    }
}
