package org.mcpttss.message.monp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Field;
import org.mcpttss.message.Message;
import org.mcpttss.message.sdp.SdpDecoder;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Span;

/** Reads a datagram into the fields under {@code monp}, and its session description into those under {@code sdp}. */
public final class MonpDecoder {
    /** The first field of a message, and the protocol of its packet. */
    public static final String MONP = "monp";

    public static final String TYPE = "type";

    /** The two flags are a tag alone. Their value is that tag in hex, of which the sources know two each. */
    public static final String CONFIRM_MODE = "confirm-mode";

    public static final String PROBE_RESPONSE = "probe-response";

    /** In hex. */
    public static final String LOCATION = "location";

    /** All from the first tag that is not known, in hex. A receiver ignores it. */
    public static final String UNKNOWN = "unknown";

    static final int LOCATION_TAG = 0x78;

    private static final String CLAUSE = "TS 24.379 15";

    private final Bytes bytes;
    private final byte[] data;
    private final List<Field> fields = new ArrayList<>();
    private final List<Field> parts = new ArrayList<>();
    private final List<Defect> defects = new ArrayList<>();
    private int at = 1;

    private MonpDecoder(Bytes bytes) {
        this.bytes = bytes;
        this.data = bytes.toArray();
    }

    /** The names that a table may use under {@code monp}. */
    public static List<String> names() {
        return Stream.concat(
                        Stream.of(TYPE, CONFIRM_MODE, PROBE_RESPONSE, LOCATION, UNKNOWN),
                        Arrays.stream(Element.values())
                                .filter(element -> element != Element.SDP)
                                .map(Element::field))
                .toList();
    }

    /** The values of a field that has only a few. A flag's first is the one that is likelier to be meant. */
    public static List<String> words(String name) {
        return switch (name) {
            case TYPE -> Arrays.stream(MonpType.values()).map(MonpType::word).toList();
            case CONFIRM_MODE -> List.of("80", "50");
            case PROBE_RESPONSE -> List.of("81", "51");
            default ->
                Arrays.stream(Element.values())
                        .filter(element -> element.field().equals(name))
                        .flatMap(element -> element.words.stream())
                        .toList();
        };
    }

    public static Message decode(Bytes bytes) {
        return new MonpDecoder(bytes).message();
    }

    public static boolean isMonp(Message message) {
        return message.root().first(MONP).isPresent();
    }

    /** The value of a field under {@code monp}, or empty. */
    public static String value(Message message, String name) {
        return message.root().first(MONP).map(monp -> monp.valueOf(name)).orElse("");
    }

    public static Optional<MonpType> type(Message message) {
        return MonpType.named(value(message, TYPE));
    }

    /** Such as "GROUP CALL PROBE". */
    public static String summary(Message message) {
        String code = value(message, TYPE);
        return type(message)
                .map(MonpType::title)
                .orElse(code.isEmpty() ? "an empty datagram" : "a MONP message of type " + code);
    }

    private Message message() {
        Span whole = new Span(0, data.length);
        Optional<MonpType> type = data.length == 0 ? Optional.empty() : MonpType.of(data[0] & 0xFF);
        if (data.length > 0) {
            fields.add(
                    Field.text(TYPE, type.map(MonpType::word).orElse(String.valueOf(data[0] & 0xFF)), new Span(0, 1)));
        }
        if (type.isEmpty()) {
            defects.add(new Defect(
                    MONP,
                    "a message of a known type",
                    data.length == 0 ? "no bytes" : "type " + (data[0] & 0xFF),
                    CLAUSE,
                    whole));
        } else if (!type.get().isOfOtherService()) {
            elements(type.get());
        }
        parts.add(0, new Field(MONP, "", whole, false, fields));
        return new Message(bytes, new Field("", "", whole, false, parts), defects);
    }

    private void elements(MonpType type) {
        for (Element element : type.elements) {
            Optional<Span> span = value(element.field(), element.size, type);
            if (span.isEmpty()) {
                return;
            }
            element(element, span.get());
        }
        while (at < data.length && optional(type)) {
            // Each call has read one.
        }
    }

    private void element(Element element, Span span) {
        if (element == Element.SDP) {
            parts.add(SdpDecoder.decode(bytes.latin1(), span, defects));
        } else {
            String text = element.size > 0
                    ? element.text(number(span.start(), element.size))
                    : new String(data, span.start(), span.end() - span.start(), UTF_8);
            fields.add(Field.text(element.field(), text, span));
        }
    }

    /** Returns whether another may follow. */
    private boolean optional(MonpType type) {
        Span tag = new Span(at, ++at);
        for (String flag : List.of(CONFIRM_MODE, PROBE_RESPONSE)) {
            if (type == MonpType.GROUP_CALL_ANNOUNCEMENT && words(flag).contains(hex(tag))) {
                fields.add(Field.text(flag, hex(tag), tag));
                return true;
            }
        }
        if (data[tag.start()] == LOCATION_TAG) {
            Optional<Span> location = value(LOCATION, 0, type);
            location.ifPresent(span -> fields.add(Field.token(LOCATION, hex(span), span)));
            return location.isPresent();
        }
        Span rest = new Span(tag.start(), data.length);
        fields.add(Field.token(UNKNOWN, hex(rest), rest));
        return false;
    }

    /** Steps over the next value. Nothing, and a defect, if the datagram ends before it does. */
    private Optional<Span> value(String name, int size, MonpType type) {
        int start = size > 0 ? at : at + 2;
        int end = size > 0 || start > data.length ? start + size : start + (int) number(at, 2);
        if (end > data.length) {
            String cause = type == MonpType.GROUP_CALL_ANNOUNCEMENT
                    ? " (an early release may order the elements otherwise)"
                    : "";
            defects.add(new Defect(
                    MONP,
                    "a whole " + type.title(),
                    "a datagram that lacks " + (end - data.length) + " bytes of its " + name + cause,
                    CLAUSE,
                    new Span(at, data.length)));
            return Optional.empty();
        }
        at = end;
        return Optional.of(new Span(start, end));
    }

    private long number(int start, int size) {
        return new BigInteger(1, data, start, size).longValue();
    }

    private String hex(Span span) {
        return HexFormat.of().formatHex(data, span.start(), span.end());
    }
}
