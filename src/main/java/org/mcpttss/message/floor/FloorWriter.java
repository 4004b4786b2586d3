package org.mcpttss.message.floor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Text;
import org.mcpttss.result.Bytes;

/** Writes a message from a table's rows. */
public final class FloorWriter {
    private static final String ACKNOWLEDGED_BIT = FloorDecoder.MESSAGE_TYPE + "/" + FloorDecoder.ACK_REQUIRED;

    /** Off-network, a Floor Granted has these once more for each queued user. */
    private static final List<Integer> OF_QUEUED_USER = List.of(14, 9, 3);

    private final Map<String, List<String>> values = new LinkedHashMap<>();

    private FloorWriter(List<Assignment> rows) {
        rows.stream()
                .filter(row -> row.path().head().equals(FloorDecoder.FLOOR))
                .forEach(row -> values.computeIfAbsent(key(row.path()), name -> new ArrayList<>())
                        .add(row.value()));
    }

    private static String key(FieldPath path) {
        String name = path.last().name();
        return path.length() > 2 && name.equals(FloorDecoder.ACK_REQUIRED) ? ACKNOWLEDGED_BIT : name;
    }

    /** Throws an {@link IllegalStateException} that names a value which does not fit its field. */
    public static Bytes write(List<Assignment> rows) {
        return new FloorWriter(rows).message();
    }

    private Bytes message() {
        Optional<FloorType> type = FloorType.named(one(FloorDecoder.TYPE));
        String application = type.map(FloorType::application).orElse(FloorType.FLOOR);
        ByteArrayOutputStream fields = new ByteArrayOutputStream();
        for (String unknown : all(FloorDecoder.UNKNOWN)) {
            String[] pieces = unknown.split(":", 2);
            int id = (int) number(FloorDecoder.UNKNOWN, pieces[0], 8);
            field(fields, FloorDecoder.UNKNOWN, id, hex(FloorDecoder.UNKNOWN, pieces.length > 1 ? pieces[1] : ""));
        }
        for (FloorField field : FloorField.ALL) {
            boolean inQueue = values.containsKey("queue-size")
                    && field.pieces().get(0).name().matches("queued-user-id|queue-position");
            if (field.application().equals(application) && isGiven(field) && !inQueue) {
                field(fields, field);
            }
        }
        if (values.containsKey("queue-size")) {
            queue(fields);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        put(out, 0x80 | subtype(FloorDecoder.TYPE, FloorDecoder.ACK_REQUIRED), 1);
        put(out, FloorDecoder.APP, 1);
        put(out, (FloorDecoder.HEADER + fields.size()) / 4 - 1, 2);
        put(out, number(FloorDecoder.SENDER, one(FloorDecoder.SENDER), 32), 4);
        out.writeBytes(application.getBytes(US_ASCII));
        out.writeBytes(fields.toByteArray());
        return Bytes.of(out.toByteArray());
    }

    /** Each entry takes the next value of its fields; the first SSRC is that of the user who is granted. */
    private void queue(ByteArrayOutputStream out) {
        Consumer<String> useUp = name ->
                values.computeIfPresent(name, (key, left) -> left.size() > 1 ? left.subList(1, left.size()) : null);
        useUp.accept("ssrc");
        while (values.containsKey("queued-user-id") || values.containsKey("queue-position")) {
            OF_QUEUED_USER.stream()
                    .flatMap(id -> FloorField.of(FloorType.FLOOR, id).stream())
                    .filter(this::isGiven)
                    .forEach(field -> {
                        field(out, field);
                        field.pieces().forEach(piece -> useUp.accept(piece.name()));
                    });
        }
    }

    private void field(ByteArrayOutputStream out, FloorField field) {
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        field.pieces().forEach(piece -> piece(value, piece));
        field(out, field.pieces().get(0).name(), field.id(), value.toByteArray());
    }

    private long subtype(String name, String ackBit) {
        Optional<FloorType> type = FloorType.named(one(name));
        return (type.isPresent() ? type.get().subtype : number(name, one(name), 4))
                | (one(ackBit).equals("true") ? FloorDecoder.ACK_BIT : 0);
    }

    private boolean isGiven(FloorField field) {
        return field.pieces().stream()
                .anyMatch(piece -> values.containsKey(piece.name())
                        || (piece.form() == FloorField.Form.FLAGS
                                && FloorDecoder.indicatorNames().stream().anyMatch(values::containsKey)));
    }

    private static void field(ByteArrayOutputStream out, String name, int id, byte[] value) {
        int lengthSize = id >= FloorField.FIRST_LONG ? 2 : 1;
        out.write(id);
        put(out, number(name + "'s length", String.valueOf(value.length), 8 * lengthSize), lengthSize);
        out.writeBytes(value);
        out.writeBytes(new byte[-out.size() & 3]);
    }

    private void piece(ByteArrayOutputStream out, FloorField.Piece piece) {
        String name = piece.name();
        switch (piece.form()) {
            case NUMBER -> put(out, number(name, one(name), 8 * piece.size()), piece.size());
            case SUBTYPE -> put(out, subtype(name, ACKNOWLEDGED_BIT), 1);
            case FLAGS -> put(out, one(name).isEmpty() ? bits() : number(name, one(name), 16), 2);
            case TEXT -> out.writeBytes(one(name).getBytes(UTF_8));
            case HEX -> out.writeBytes(hex(name, one(name)));
            case IPV4 -> Arrays.stream(one(name).split("\\.", 4)).forEach(octet -> put(out, number(name, octet, 8), 1));
            case TEXTS -> {
                out.write(all(name).size());
                for (String text : all(name)) {
                    out.write(text.getBytes(UTF_8).length);
                    out.writeBytes(text.getBytes(UTF_8));
                }
            }
            case NUMBERS -> {
                put(out, (long) all(name).size() << 16, 3);
                all(name).forEach(text -> put(out, number(name, text, 32), 4));
            }
        }
    }

    private int bits() {
        int bits = 0;
        for (int i = 0; i < FloorField.BITS.size(); i++) {
            String bit = FloorField.BITS.get(i);
            bits |= all(FloorDecoder.CALL_TYPE).contains(bit) || one(bit).equals("true") ? 0x8000 >> i : 0;
        }
        return bits;
    }

    private List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    private String one(String name) {
        return all(name).isEmpty() ? "" : all(name).get(0);
    }

    private static long number(String name, String text, int bits) {
        long value = text.isEmpty()
                ? 0
                : text.matches("\\d{1,10}")
                        ? Long.parseLong(text)
                        : text.matches("0x\\p{XDigit}{1,8}") ? Long.parseLong(text.substring(2), 16) : -1;
        if (value >>> bits != 0) {
            throw new IllegalStateException("floor/" + name + " must be a number from 0 to " + ((1L << bits) - 1)
                    + ", not " + Text.quoted(text));
        }
        return value;
    }

    private static byte[] hex(String name, String text) {
        try {
            return HexFormat.of().parseHex(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalStateException("floor/" + name + " must be bytes in hex, not " + Text.quoted(text), e);
        }
    }

    private static void put(ByteArrayOutputStream out, long value, int size) {
        for (int shift = 8 * (size - 1); shift >= 0; shift -= 8) {
            out.write((int) (value >> shift));
        }
    }
}
