package org.mcpttss.referenceue.offnetwork;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcpttss.referenceue.media.ControlType;

/** A floor message between clients. Unlike one to a server it may have a field several times, once for each queued user. */
record FloorPacket(ControlType type, int sender, List<Item> items) {
    static final int PRIORITY = 0;
    static final int DURATION = 1;
    static final int CAUSE = 2;
    static final int QUEUE_INFO = 3;
    static final int USER = 6;
    static final int QUEUE_SIZE = 7;
    static final int QUEUED_USER = 9;
    static final int INDICATOR = 13;
    static final int SSRC = 14;

    private static final int HEADER = 12;
    private static final int APP = 204;
    private static final int MCPT = 0x4D435054;

    /** A field, with one character for each octet of its value. */
    record Item(int id, String octets) {}

    static FloorPacket of(ControlType type, String user) {
        return new FloorPacket(type, 0, List.of()).withText(USER, user);
    }

    private FloorPacket with(int id, byte[] value) {
        return new FloorPacket(
                type,
                sender,
                Stream.concat(items.stream(), Stream.of(new Item(id, new String(value, ISO_8859_1))))
                        .toList());
    }

    FloorPacket withText(int id, String text) {
        return with(id, text.getBytes(UTF_8));
    }

    FloorPacket withNumber(int id, int sixteenBits) {
        return with(id, ByteBuffer.allocate(2).putChar((char) sixteenBits).array());
    }

    FloorPacket withSsrc(int ssrc) {
        return with(SSRC, ByteBuffer.allocate(6).putInt(ssrc).array());
    }

    private Stream<byte[]> values(int id, int leastLength) {
        return items.stream()
                .filter(item -> item.id() == id && item.octets().length() >= leastLength)
                .map(item -> item.octets().getBytes(ISO_8859_1));
    }

    List<String> texts(int id) {
        return values(id, 1).map(value -> new String(value, UTF_8)).toList();
    }

    String user() {
        return texts(USER).stream().findFirst().orElse("");
    }

    /** Zero if it is missing. */
    int number(int id) {
        return values(id, 2)
                .map(value -> (int) ByteBuffer.wrap(value).getChar())
                .findFirst()
                .orElse(0);
    }

    List<Integer> ssrcs() {
        return values(SSRC, 4).map(value -> ByteBuffer.wrap(value).getInt()).toList();
    }

    static Optional<FloorPacket> decode(byte[] datagram) {
        ByteBuffer in = ByteBuffer.wrap(datagram);
        if (datagram.length < HEADER || datagram[1] != (byte) APP || in.getInt(8) != MCPT) {
            return Optional.empty();
        }
        List<Item> items = new ArrayList<>();
        for (int at = HEADER; at + 2 <= datagram.length; at += ((datagram[at + 1] & 0xFF) + 5) & ~3) {
            int length = datagram[at + 1] & 0xFF;
            if (at + 2 + length <= datagram.length) {
                items.add(new Item(datagram[at] & 0xFF, new String(datagram, at + 2, length, ISO_8859_1)));
            }
        }
        return Stream.of(ControlType.values())
                .filter(type -> type.isFloorControl() && type.subtype() == (datagram[0] & 0x0F))
                .findFirst()
                .map(type -> new FloorPacket(type, in.getInt(4), items));
    }

    byte[] encode(int ssrc) {
        int length = HEADER
                + items.stream()
                        .mapToInt(item -> (item.octets().length() + 5) & ~3)
                        .sum();
        ByteBuffer out =
                ByteBuffer.allocate(length).put((byte) (0x80 | type.subtype())).put((byte) APP);
        out.putChar((char) (length / 4 - 1)).putInt(ssrc).putInt(MCPT);
        for (Item item : items) {
            out.put((byte) item.id())
                    .put((byte) item.octets().length())
                    .put(item.octets().getBytes(ISO_8859_1));
            out.position((out.position() + 3) & ~3);
        }
        return out.array();
    }
}
