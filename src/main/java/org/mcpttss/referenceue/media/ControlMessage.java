package org.mcpttss.referenceue.media;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One RTCP APP packet of TS 24.380 8.1, to be sent or as received. A malformed field reads as an absent one. */
public final class ControlMessage {
    private static final int VERSION_2 = 0x80;
    private static final int APP = 204;
    private static final int ACK_BIT = 0x10;
    private static final int HEADER = 12;
    private static final int LAST_KNOWN_FIELD = 24;
    private static final int FIRST_LONG_FIELD = 192;

    private final ControlType type;
    private final boolean asksForAck;
    private final Map<Integer, byte[]> fields = new LinkedHashMap<>();

    public ControlMessage(ControlType type, boolean asksForAck) {
        this.type = type;
        this.asksForAck = asksForAck;
    }

    public ControlMessage(ControlType type) {
        this(type, false);
    }

    /** A datagram may hold several. Other RTCP packets are passed over, and so is all from a broken header on. */
    public static List<ControlMessage> decode(byte[] datagram) {
        List<ControlMessage> messages = new ArrayList<>();
        ByteBuffer bytes = ByteBuffer.wrap(datagram);
        int at = 0;
        while (datagram.length - at >= 4 && (datagram[at] & 0xC0) == VERSION_2) {
            int length = 4 * (bytes.getChar(at + 2) + 1);
            if (length > datagram.length - at) {
                break;
            }
            if ((datagram[at + 1] & 0xFF) == APP && length >= HEADER) {
                read(Arrays.copyOfRange(datagram, at, at + length)).ifPresent(messages::add);
            }
            at += length;
        }
        return messages;
    }

    private static Optional<ControlMessage> read(byte[] packet) {
        return ControlType.of(new String(packet, 8, 4, StandardCharsets.US_ASCII), packet[0] & 0x0F)
                .map(type -> new ControlMessage(type, (packet[0] & ACK_BIT) != 0).readFields(packet));
    }

    private ControlMessage readFields(byte[] packet) {
        int at = HEADER;
        while (at < packet.length) {
            int id = packet[at] & 0xFF;
            boolean wide = id >= FIRST_LONG_FIELD;
            int start = at + (wide ? 3 : 2);
            int end = start + (wide ? ByteBuffer.wrap(packet).getChar(at + 1) : packet[at + 1] & 0xFF);
            if (end > packet.length) {
                break;
            }
            fields.putIfAbsent(id, Arrays.copyOfRange(packet, start, end));
            at = padded(end);
        }
        return this;
    }

    public byte[] encode(int ssrc) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        fields.forEach((id, value) -> {
            body.write(id);
            body.write(value.length);
            body.writeBytes(Arrays.copyOf(value, padded(2 + value.length) - 2));
        });
        return ByteBuffer.allocate(HEADER + body.size())
                .put((byte) (VERSION_2 | (asksForAck ? ACK_BIT : 0) | type.subtype()))
                .put((byte) APP)
                .putShort((short) ((HEADER + body.size()) / 4 - 1))
                .putInt(ssrc)
                .put(type.application.getBytes(StandardCharsets.US_ASCII))
                .put(body.toByteArray())
                .array();
    }

    private static int padded(int length) {
        return (length + 3) & ~3;
    }

    public ControlType type() {
        return type;
    }

    public boolean asksForAck() {
        return asksForAck;
    }

    public ControlMessage with(ControlField field, int... octets) {
        byte[] value = new byte[octets.length];
        for (int i = 0; i < octets.length; i++) {
            value[i] = (byte) octets[i];
        }
        fields.put(field.id, value);
        return this;
    }

    public ControlMessage withNumber(ControlField field, int sixteenBits) {
        return with(field, sixteenBits >> 8, sixteenBits);
    }

    public Optional<byte[]> field(int id) {
        return Optional.ofNullable(fields.get(id)).map(byte[]::clone);
    }

    public boolean hasUnknownField() {
        return fields.keySet().stream().anyMatch(id -> id > LAST_KNOWN_FIELD);
    }

    private Optional<byte[]> value(ControlField field, int leastLength) {
        return Optional.ofNullable(fields.get(field.id)).filter(value -> value.length >= leastLength);
    }

    public Optional<Integer> firstOctet(ControlField field) {
        return value(field, 1).map(value -> value[0] & 0xFF);
    }

    public Optional<Integer> number(ControlField field) {
        return value(field, 2).map(value -> (int) ByteBuffer.wrap(value).getChar());
    }

    public Optional<Integer> ssrc() {
        return value(ControlField.SSRC, 4).map(value -> ByteBuffer.wrap(value).getInt());
    }

    public Optional<String> text(ControlField field) {
        return textFrom(field, 0);
    }

    /** The URI of a call inside a pre-established session. It follows the octet of the session type. */
    public Optional<String> sessionIdentity() {
        return textFrom(ControlField.SESSION_IDENTITY, 1);
    }

    private Optional<String> textFrom(ControlField field, int offset) {
        return value(field, offset + 1)
                .map(value -> new String(value, offset, value.length - offset, StandardCharsets.UTF_8));
    }

    /** Who has the floor: the granted party, or each of several talkers. */
    public List<String> talkers() {
        List<String> users = new ArrayList<>();
        text(ControlField.GRANTED_PARTY).ifPresent(users::add);
        value(ControlField.GRANTED_USERS, 1).ifPresent(list -> {
            int at = 1;
            for (int left = list[0] & 0xFF; left > 0 && at < list.length; left--) {
                int length = Math.min(list[at] & 0xFF, list.length - at - 1);
                users.add(new String(list, at + 1, length, StandardCharsets.UTF_8));
                at += 1 + length;
            }
        });
        return users;
    }
}
