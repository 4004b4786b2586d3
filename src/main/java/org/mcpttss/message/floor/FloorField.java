package org.mcpttss.message.floor;

import java.util.List;
import java.util.Optional;

/**
 * The layout of one field of a message.
 *
 * @param pieces what the value holds, in order
 */
record FloorField(String application, int id, List<Piece> pieces) {
    static final int INDICATOR = 13;

    /** From this id on, the length has two bytes. */
    static final int FIRST_LONG = 192;

    /** The bits of the Floor Indicator, from the highest. The first five are kinds of call. */
    static final List<String> BITS = List.of(
            "normal",
            "broadcast",
            "system",
            "emergency",
            "imminent-peril",
            "queueing",
            "dual",
            "temporary",
            "multi-talker");

    static final int CALL_TYPES = 5;

    static final List<FloorField> ALL = List.of(
            floor(0, number("priority", 1), spare(1)),
            floor(1, number("duration", 2)),
            floor(2, number("cause", 2), rest("phrase", Form.TEXT)),
            floor(3, number("queue-position", 1), number("queue-priority", 1)),
            floor(4, rest("granted-party", Form.TEXT)),
            floor(5, number("permission", 2)),
            floor(6, rest("user-id", Form.TEXT)),
            floor(7, number("queue-size", 2)),
            floor(8, number("sequence", 2)),
            floor(9, rest("queued-user-id", Form.TEXT)),
            floor(10, number("source", 2)),
            floor(11, rest("track-info", Form.HEX)),
            floor(12, new Piece(FloorDecoder.MESSAGE_TYPE, Form.SUBTYPE, 1), spare(1)),
            floor(INDICATOR, new Piece("indicator", Form.FLAGS, 2)),
            floor(14, number("ssrc", 4), spare(2)),
            floor(15, rest("granted-users", Form.TEXTS)),
            floor(16, rest("ssrcs", Form.NUMBERS)),
            floor(17, rest("functional-alias", Form.TEXT)),
            floor(18, rest("functional-aliases", Form.TEXTS)),
            floor(19, number("location", 1), rest("location-value", Form.HEX)),
            floor(20, rest("locations", Form.HEX)),
            session(0, number("media-streams", 1), number("control-channel", 1)),
            session(1, number("session-type", 1), rest("session-identity", Form.TEXT)),
            session(2, rest("warning", Form.TEXT)),
            session(3, rest("group", Form.TEXT)),
            session(4, number("answer-state", 2)),
            session(5, rest("inviting-user", Form.TEXT)),
            session(6, number("reason-code", 2)),
            session(7, number("reason-cause", 2)),
            session(8, rest("invited-user", Form.TEXT)),
            session(FIRST_LONG, rest("pck", Form.HEX)),
            bearer(2, rest("group", Form.TEXT)),
            bearer(1, rest("tmgi", Form.HEX)),
            // As it is with IPv4 and a floor control line. The first byte holds the numbers of both media lines.
            bearer(
                    0,
                    number("media-lines", 1),
                    spare(1),
                    number("floor-port", 4),
                    number("media-port", 4),
                    new Piece("address", Form.IPV4, 4)));

    /** How the bytes of a piece read. */
    enum Form {
        NUMBER,
        /** That of a message, with its acknowledgement bit. */
        SUBTYPE,
        FLAGS,
        TEXT,
        HEX,
        IPV4,
        /** A count, then a length and a text for each. */
        TEXTS,
        /** A count, two spare bytes, then four bytes for each. */
        NUMBERS
    }

    /**
     * A part of a value.
     *
     * @param name empty for spare bytes
     * @param size 0 for all that is left
     */
    record Piece(String name, Form form, int size) {}

    int fixedSize() {
        return pieces.stream().mapToInt(Piece::size).sum();
    }

    boolean isOpenEnded() {
        return pieces.get(pieces.size() - 1).size() == 0;
    }

    static Optional<FloorField> of(String application, int id) {
        return ALL.stream()
                .filter(field -> field.id == id && field.application.equals(application))
                .findFirst();
    }

    private static FloorField floor(int id, Piece... pieces) {
        return new FloorField(FloorType.FLOOR, id, List.of(pieces));
    }

    private static FloorField session(int id, Piece... pieces) {
        return new FloorField(FloorType.SESSION, id, List.of(pieces));
    }

    private static FloorField bearer(int id, Piece... pieces) {
        return new FloorField(FloorType.BEARER, id, List.of(pieces));
    }

    private static Piece number(String name, int size) {
        return new Piece(name, Form.NUMBER, size);
    }

    private static Piece spare(int size) {
        return number("", size);
    }

    private static Piece rest(String name, Form form) {
        return new Piece(name, form, 0);
    }
}
