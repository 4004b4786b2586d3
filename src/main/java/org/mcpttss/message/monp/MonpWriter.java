package org.mcpttss.message.monp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.Text;
import org.mcpttss.message.sdp.SdpWriter;
import org.mcpttss.result.Bytes;

/** Writes a message from a table's rows. A mandatory element that they lack is zero or empty. */
public final class MonpWriter {
    private static final int LONGEST_TEXT = 0xFFFF;

    private final Map<String, String> values = new HashMap<>();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private MonpWriter(List<Assignment> rows) {
        List<Assignment> sdp = rows.stream()
                .filter(row -> row.path().head().equals(Element.SDP.field()))
                .toList();
        values.put(Element.SDP.field(), SdpWriter.write(sdp, null));
        for (Assignment row : rows) {
            if (row.path().head().equals(MonpDecoder.MONP)
                    || (row.path().length() == 1 && !row.value().isEmpty())) {
                values.put(row.path().last().name(), row.value());
            }
        }
    }

    /** Throws an {@link IllegalStateException} that names a value which does not fit its field. */
    public static Bytes write(List<Assignment> rows) {
        return new MonpWriter(rows).message();
    }

    private Bytes message() {
        String word = values.getOrDefault(MonpDecoder.TYPE, "");
        Optional<MonpType> type = MonpType.named(word);
        put(type.isPresent() ? type.get().code() : number(MonpDecoder.TYPE, word, 1), 1);
        type.ifPresent(known -> known.elements.forEach(this::element));
        for (String flag : List.of(MonpDecoder.CONFIRM_MODE, MonpDecoder.PROBE_RESPONSE)) {
            if (values.containsKey(flag)) {
                List<String> tags = MonpDecoder.words(flag);
                out.writeBytes(
                        HexFormat.of().parseHex(tags.contains(values.get(flag)) ? values.get(flag) : tags.get(0)));
            }
        }
        if (values.containsKey(MonpDecoder.LOCATION)) {
            out.write(MonpDecoder.LOCATION_TAG);
            withLength(MonpDecoder.LOCATION, hex(MonpDecoder.LOCATION));
        }
        out.writeBytes(hex(MonpDecoder.UNKNOWN));
        return Bytes.of(out.toByteArray());
    }

    private void element(Element element) {
        String value = values.getOrDefault(element.field(), element.size == 0 ? "" : "0");
        if (element.size == 0) {
            withLength(element.field(), value.getBytes(UTF_8));
        } else {
            int index = element.words.indexOf(value);
            put(index >= 0 ? index + element.firstCode() : number(element.field(), value, element.size), element.size);
        }
    }

    private void withLength(String name, byte[] value) {
        if (value.length > LONGEST_TEXT) {
            throw new IllegalStateException("monp/" + name + " has more than " + LONGEST_TEXT + " bytes");
        }
        put(value.length, 2);
        out.writeBytes(value);
    }

    private static long number(String name, String text, int size) {
        long most = (1L << (8 * size)) - 1;
        if (!text.matches("\\d{1,13}") || Long.parseLong(text) > most) {
            List<String> words = MonpDecoder.words(name);
            throw new IllegalStateException(
                    "monp/" + name + " must be " + (words.isEmpty() ? "" : String.join(", ", words) + " or ")
                            + "a number from 0 to " + most + ", not " + Text.quoted(text));
        }
        return Long.parseLong(text);
    }

    private byte[] hex(String name) {
        String text = values.getOrDefault(name, "");
        if (text.length() % 2 != 0 || !text.chars().allMatch(HexFormat::isHexDigit)) {
            throw new IllegalStateException("monp/" + name + " must be bytes in hex, not " + Text.quoted(text));
        }
        return HexFormat.of().parseHex(text);
    }

    private void put(long value, int size) {
        out.write(ByteBuffer.allocate(Long.BYTES).putLong(value).array(), Long.BYTES - size, size);
    }
}
