package org.mcpttss.message.floor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Field;
import org.mcpttss.message.Message;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Span;

/** Reads the messages of a datagram into the fields under {@code floor}. */
public final class FloorDecoder {
    public static final String FLOOR = "floor";
    public static final String TYPE = "type";
    public static final String ACK_REQUIRED = "ack-required";
    public static final String SENDER = "sender";

    /** A field of no known id: that id, a colon and the value in hex. */
    public static final String UNKNOWN = "unknown-field";

    public static final String MESSAGE_TYPE = "message-type";

    /** No field: the port of the SS's multicast group to which a message goes, in place of the UE's own. */
    public static final String MULTICAST_PORT = "multicast-port";

    /** No field: the same for the speech that follows a Floor Taken. */
    public static final String SPEECH_MULTICAST_PORT = "speech-multicast-port";

    static final String CALL_TYPE = "call-type";
    static final int APP = 204;
    static final int HEADER = 12;
    static final int ACK_BIT = 0x10;
    private static final int MOST_MESSAGES = 16;

    private final byte[] data;
    private final String application;
    private final List<Field> fields = new ArrayList<>();
    private final List<Defect> defects = new ArrayList<>();

    private FloorDecoder(byte[] data, String application) {
        this.data = data;
        this.application = application;
    }

    /** The names that a table may use under {@code floor}. */
    public static List<String> names() {
        return Stream.concat(
                        Stream.of(TYPE, ACK_REQUIRED, SENDER, UNKNOWN, MULTICAST_PORT, SPEECH_MULTICAST_PORT),
                        FloorField.ALL.stream()
                                .flatMap(field -> field.pieces().stream())
                                .map(FloorField.Piece::name))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The names under one of those. */
    public static List<String> pieces(String name) {
        return name.equals(MESSAGE_TYPE)
                ? List.of(ACK_REQUIRED)
                : name.equals("indicator") ? indicatorNames() : List.of();
    }

    static List<String> indicatorNames() {
        return Stream.concat(Stream.of(CALL_TYPE), FloorField.BITS.stream().skip(FloorField.CALL_TYPES))
                .toList();
    }

    /** None for a datagram that holds only other RTCP packets, or no RTCP at all. */
    public static List<Message> decode(Bytes bytes) {
        byte[] data = bytes.toArray();
        List<Message> messages = new ArrayList<>();
        boolean compound = false;
        for (int at = 0; at + 4 <= data.length && messages.size() < MOST_MESSAGES; ) {
            int end = at + 4 + 4 * (int) number(data, at + 2, 2);
            String name = at + HEADER <= data.length ? new String(data, at + 8, 4, ISO_8859_1) : "";
            if ((data[at + 1] & 0xFF) == APP
                    && List.of(FloorType.FLOOR, FloorType.SESSION, FloorType.BEARER)
                            .contains(name)) {
                messages.add(new FloorDecoder(data, name).message(bytes, at, end, compound));
            } else if ((data[at + 1] & 0xE0) == 0xC0) {
                compound = true;
            } else {
                break;
            }
            at = end;
        }
        return messages;
    }

    /** The field {@code floor} of a decoded message. */
    public static Field fields(Message message) {
        return message.root().children().get(0);
    }

    public static Optional<FloorType> type(Message message) {
        return message.root().first(FLOOR).flatMap(floor -> FloorType.named(floor.valueOf(TYPE)));
    }

    /** Such as "Floor Request". */
    public static String summary(Message message) {
        return type(message)
                .map(FloorType::title)
                .orElseGet(() -> "a floor message of subtype " + fields(message).valueOf(TYPE));
    }

    private Message message(Bytes bytes, int start, int claimedEnd, boolean compound) {
        Span first = new Span(start, start + 1);
        fields.add(Field.text(TYPE, word(start), first));
        fields.add(ackBit(start));
        fields.add(Field.text(SENDER, String.valueOf(number(data, start + 4, 4)), new Span(start + 4, start + 8)));
        if ((data[start] & 0xE0) != 0x80) {
            defect("version", "version 2 and no padding bit", "the first byte 0x" + hex(first), "8.1.2", first);
        }
        if (compound) {
            defect(
                    "packet",
                    "a message that is no part of a compound RTCP packet",
                    "another RTCP packet before it",
                    "8.1.1",
                    first);
        }
        int end = claimedEnd;
        if (end < start + HEADER || end > data.length || (end < data.length && !startsPacket(end))) {
            end = data.length;
            defect(
                    "length",
                    "the message's own length, " + (end - start) + " bytes",
                    (claimedEnd - start) + " bytes",
                    "8.1.2",
                    new Span(start + 2, start + 4));
        }
        for (int at = start + HEADER; at < end; ) {
            at = field(at, end);
        }
        Span whole = new Span(start, end);
        return new Message(
                bytes, new Field("", "", whole, false, List.of(new Field(FLOOR, "", whole, false, fields))), defects);
    }

    private String word(int at) {
        int subtype = data[at] & 0x0F;
        return FloorType.of(application, subtype).map(FloorType::word).orElse(String.valueOf(subtype));
    }

    private Field ackBit(int at) {
        return Field.text(ACK_REQUIRED, String.valueOf((data[at] & ACK_BIT) != 0), new Span(at, at + 1));
    }

    private boolean startsPacket(int at) {
        return at + 4 <= data.length && (data[at] & 0xC0) == 0x80 && (data[at + 1] & 0xE0) == 0xC0;
    }

    /** Returns where the next one starts. */
    private int field(int at, int end) {
        int id = data[at] & 0xFF;
        int start = at + (id >= FloorField.FIRST_LONG ? 3 : 2);
        int stop = start > end ? start : start + (int) number(data, at + 1, start - at - 1);
        Optional<FloorField> known = FloorField.of(application, id);
        String name = known.map(field -> field.pieces().get(0).name()).orElse(UNKNOWN);
        if (stop > end) {
            defect(
                    name,
                    "a field that ends inside the message",
                    "one that needs " + (stop - end) + " bytes more",
                    "8.1.3",
                    new Span(at, end));
            return end;
        }
        Span whole = new Span(at, Math.min(end, at + (stop - at + 3) / 4 * 4));
        if (known.isEmpty()) {
            fields.add(Field.text(UNKNOWN, id + ":" + hex(new Span(start, stop)), whole));
        } else if (stop - start < known.get().fixedSize()
                || (stop - start > known.get().fixedSize() && !known.get().isOpenEnded())) {
            String least = known.get().isOpenEnded() ? "at least " : "";
            defect(
                    name,
                    "a value of " + least + known.get().fixedSize() + " bytes",
                    (stop - start) + " bytes",
                    application.equals(FloorType.FLOOR) ? "8.2.3" : "8.3.3",
                    whole);
        } else {
            for (FloorField.Piece piece : known.get().pieces()) {
                Span span = new Span(start, piece.size() == 0 ? stop : start + piece.size());
                if (!piece.name().isEmpty()
                        && (span.end() > start || piece.name().equals(name))) {
                    piece(piece, span);
                }
                start = span.end();
            }
        }
        return whole.end();
    }

    private void piece(FloorField.Piece piece, Span span) {
        String name = piece.name();
        switch (piece.form()) {
            case NUMBER -> fields.add(Field.text(name, String.valueOf(number(data, span.start(), piece.size())), span));
            case SUBTYPE -> fields.add(new Field(name, word(span.start()), span, false, List.of(ackBit(span.start()))));
            case FLAGS ->
                fields.add(new Field(name, "0x" + hex(span).toUpperCase(Locale.ROOT), span, true, bits(span)));
            case TEXT -> fields.add(text(name, span));
            case HEX -> fields.add(Field.token(name, hex(span), span));
            case IPV4 ->
                fields.add(Field.text(
                        name,
                        IntStream.range(span.start(), span.end())
                                .mapToObj(at -> String.valueOf(data[at] & 0xFF))
                                .collect(Collectors.joining(".")),
                        span));
            case TEXTS -> {
                for (int at = span.start() + 1; at < span.end(); at += 1 + (data[at] & 0xFF)) {
                    fields.add(text(name, new Span(at + 1, Math.min(span.end(), at + 1 + (data[at] & 0xFF)))));
                }
            }
            case NUMBERS -> {
                for (int at = span.start() + 3; at + 4 <= span.end(); at += 4) {
                    fields.add(Field.text(name, String.valueOf(number(data, at, 4)), new Span(at, at + 4)));
                }
            }
        }
    }

    private List<Field> bits(Span span) {
        List<Field> bits = new ArrayList<>();
        long value = number(data, span.start(), 2);
        for (int i = 0; i < FloorField.BITS.size(); i++) {
            boolean set = (value & (0x8000 >> i)) != 0;
            if (i >= FloorField.CALL_TYPES) {
                bits.add(Field.text(FloorField.BITS.get(i), String.valueOf(set), span));
            } else if (set) {
                bits.add(Field.text(CALL_TYPE, FloorField.BITS.get(i), span));
            }
        }
        if (value >> (16 - FloorField.CALL_TYPES) == 0) {
            bits.add(Field.text(CALL_TYPE, "none", span));
        }
        return bits;
    }

    private Field text(String name, Span span) {
        return Field.text(name, new String(data, span.start(), span.end() - span.start(), UTF_8), span);
    }

    private String hex(Span span) {
        return HexFormat.of().formatHex(data, span.start(), span.end());
    }

    private void defect(String name, String expected, String actual, String clause, Span span) {
        defects.add(new Defect(FLOOR + "/" + name, expected, actual, "TS 24.380 " + clause, span));
    }

    private static long number(byte[] data, int at, int size) {
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = value << 8 | (data[at + i] & 0xFF);
        }
        return value;
    }
}
