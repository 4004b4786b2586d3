package org.mcpttss.message.floor;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of message, by the name in the packet and the subtype without its acknowledgement bit. */
public enum FloorType {
    REQUEST(0, "Floor Request"),
    GRANTED(1, "Floor Granted"),
    TAKEN(2, "Floor Taken"),
    DENY(3, "Floor Deny"),
    RELEASE(4, "Floor Release"),
    IDLE(5, "Floor Idle"),
    REVOKE(6, "Floor Revoke"),
    QUEUE_POSITION_REQUEST(8, "Floor Queue Position Request"),
    QUEUE_POSITION_INFO(9, "Floor Queue Position Info"),
    ACK(10, "Floor Ack"),
    MEDIA_FLOW_CONTROL(11, "Unicast Media Flow Control"),
    QUEUED_REQUESTS(14, "Queued Floor Requests"),
    RELEASE_MULTI_TALKER(15, "Floor Release Multi Talker"),
    CONNECT(0, "Connect"),
    DISCONNECT(1, "Disconnect"),
    CONNECT_ACK(2, "Acknowledgement"),
    MAP_GROUP(0, "Map Group To Bearer"),
    UNMAP_GROUP(1, "Unmap Group To Bearer"),
    PAGING(2, "Application Paging");

    static final String FLOOR = "MCPT";
    static final String SESSION = "MCPC";
    static final String BEARER = "MCMC";

    final int subtype;
    private final String title;

    FloorType(int subtype, String title) {
        this.subtype = subtype;
        this.title = title;
    }

    /** The value of {@code floor/type}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    public boolean isOfSession() {
        return application().equals(SESSION);
    }

    /** Whether a client repeats it until it is answered. */
    public boolean isRepeated() {
        return this == REQUEST || this == RELEASE || this == QUEUE_POSITION_REQUEST;
    }

    public boolean isAcknowledgement() {
        return this == ACK || this == CONNECT_ACK;
    }

    String application() {
        return compareTo(MAP_GROUP) >= 0 ? BEARER : compareTo(CONNECT) >= 0 ? SESSION : FLOOR;
    }

    public static Optional<FloorType> named(String word) {
        return Arrays.stream(values()).filter(type -> type.word().equals(word)).findFirst();
    }

    static Optional<FloorType> of(String application, int subtype) {
        return Arrays.stream(values())
                .filter(type -> type.subtype == subtype && type.application().equals(application))
                .findFirst();
    }
}
