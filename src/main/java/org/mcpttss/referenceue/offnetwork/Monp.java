package org.mcpttss.referenceue.offnetwork;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** One MONP message. It may hold more values than its kind carries, so that one message of a call leads to the next. */
record Monp(Kind kind, Map<Item, String> values, boolean confirmMode, boolean probeResponse) {
    static final int BASIC = 1;
    static final int BROADCAST = 2;
    static final int EMERGENCY = 3;
    static final int IMMINENT_PERIL = 4;
    static final int PRIVATE = 5;
    static final int EMERGENCY_PRIVATE = 6;

    /** An information element, with the octets of a number or 0 for text. */
    enum Item {
        ID(2),
        TYPE(1),
        REFRESH(2),
        STARTED(5),
        CHANGED(5),
        MANUAL(1),
        REASON(1),
        GROUP(0),
        SDP(0),
        ORIGINATOR(0),
        CHANGER(0),
        SENDER(0),
        CALLER(0),
        CALLEE(0),
        ORGANISATION(0);

        private final int octets;

        Item(int octets) {
            this.octets = octets;
        }
    }

    /** The messages of TS 24.379 15. */
    enum Kind {
        PROBE(1, "GROUP"),
        ANNOUNCEMENT(2, "ID TYPE REFRESH STARTED CHANGED GROUP SDP ORIGINATOR CHANGER"),
        GROUP_ACCEPT(3, "ID TYPE GROUP SENDER"),
        EMERGENCY_END(4, "ID CHANGED CHANGER GROUP ORIGINATOR"),
        PERIL_END(5, "ID CHANGED CHANGER GROUP ORIGINATOR"),
        BROADCAST(6, "ID TYPE ORIGINATOR GROUP SDP"),
        BROADCAST_END(7, "ID GROUP ORIGINATOR"),
        SETUP(8, "ID MANUAL TYPE CALLER CALLEE SDP"),
        RINGING(9, "ID CALLER CALLEE"),
        ACCEPT(10, "ID CALLER CALLEE SDP"),
        REJECT(11, "ID REASON CALLER CALLEE"),
        RELEASE(12, "ID CALLER CALLEE"),
        RELEASE_ACK(13, "ID CALLER CALLEE"),
        ACCEPT_ACK(14, "ID CALLER CALLEE"),
        EMERGENCY_CANCEL(15, "ID CALLER CALLEE"),
        EMERGENCY_CANCEL_ACK(16, "ID CALLER CALLEE"),
        ALERT(17, "GROUP ORIGINATOR ORGANISATION"),
        ALERT_ACK(18, "GROUP ORIGINATOR SENDER"),
        ALERT_CANCEL(19, "GROUP ORIGINATOR SENDER"),
        ALERT_CANCEL_ACK(20, "GROUP ORIGINATOR SENDER");

        private final int code;
        private final String layout;

        Kind(int code, String layout) {
            this.code = code;
            this.layout = layout;
        }

        List<Item> items() {
            return Stream.of(layout.split(" ")).map(Item::valueOf).toList();
        }
    }

    static Monp of(Kind kind) {
        return new Monp(kind, Map.of(), false, false);
    }

    /** The first message of a call. */
    static Monp newCall(Kind kind, int type) {
        return of(kind).with(Item.ID, ThreadLocalRandom.current().nextInt(0x10000))
                .with(Item.TYPE, type);
    }

    /** Another message with these values, and no flag. */
    Monp as(Kind other) {
        return new Monp(other, values, false, false);
    }

    Monp with(Item item, Object value) {
        Map<Item, String> more = new HashMap<>(values);
        more.put(item, String.valueOf(value));
        return new Monp(kind, more, confirmMode, probeResponse);
    }

    /** For a faulty client. */
    Monp withOtherIdIf(boolean wrong) {
        return wrong ? with(Item.ID, number(Item.ID) ^ 1) : this;
    }

    String text(Item item) {
        return values.getOrDefault(item, "");
    }

    long number(Item item) {
        return Long.parseLong(values.getOrDefault(item, "0"));
    }

    boolean agrees(Monp other, Item item) {
        return text(item).equals(other.text(item));
    }

    /** Nothing for a message that is cut short or of an unknown kind. */
    static Optional<Monp> decode(byte[] datagram) {
        ByteBuffer in = ByteBuffer.wrap(datagram);
        try {
            int code = in.get();
            return Stream.of(Kind.values())
                    .filter(kind -> kind.code == code)
                    .findFirst()
                    .map(kind -> read(kind, in));
        } catch (BufferUnderflowException e) {
            return Optional.empty();
        }
    }

    private static Monp read(Kind kind, ByteBuffer in) {
        Map<Item, String> values = new HashMap<>();
        for (Item item : kind.items()) {
            byte[] value = new byte[item.octets > 0 ? item.octets : in.getChar()];
            in.get(value);
            values.put(item, item.octets > 0 ? String.valueOf(new BigInteger(1, value)) : new String(value, UTF_8));
        }
        Set<Integer> tags = new HashSet<>();
        while (kind == Kind.ANNOUNCEMENT && in.hasRemaining() && tags.size() < 2) {
            tags.add(in.get() & 0xFF);
        }
        // The tags are printed as 80 and 81, which some read as hexadecimal and some as decimal.
        return new Monp(
                kind, values, tags.contains(0x80) || tags.contains(80), tags.contains(0x81) || tags.contains(81));
    }

    byte[] encode() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(kind.code);
        for (Item item : kind.items()) {
            byte[] text = item.octets > 0 ? new byte[0] : text(item).getBytes(UTF_8);
            long number = item.octets > 0 ? number(item) : text.length;
            for (int octet = item.octets > 0 ? item.octets - 1 : 1; octet >= 0; octet--) {
                out.write((int) (number >> (8 * octet)));
            }
            out.writeBytes(text);
        }
        if (probeResponse) {
            out.write(0x81);
        }
        return out.toByteArray();
    }
}
