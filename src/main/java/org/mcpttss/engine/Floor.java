package org.mcpttss.engine;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Field;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.floor.FloorType;

/** Who has the floor of one call, as the messages of both sides show it. */
final class Floor {
    /** Speech and floor messages use different ports, so either may overtake the other. */
    private static final Duration IN_FLIGHT = Duration.ofMillis(300);

    /** A client hears of a loss that the SS decides only later, and needs a moment to stop. */
    private static final Duration REACTION = Duration.ofSeconds(1);

    /** So many late packets, this far apart, are speech and not a queue that is being emptied. */
    private static final int LEAST_PACKETS = 5;

    private static final Duration LEAST_SPAN = Duration.ofMillis(60);

    /** The counters of TS 24.380 allow three messages by default. */
    private static final int MOST_REPEATS = 9;

    private long talksUntil = -1;
    private String lostBy = "it was never granted";
    private long firstLate;
    private int late;
    private boolean ssTalks;
    private boolean implicitRequest;
    private boolean uncontrolled;
    private int sequence;
    private int repeats;
    private @Nullable Seen lastOfUe;
    private @Nullable Seen lastOfSs;

    boolean ssTalks() {
        return ssTalks;
    }

    int nextSequence() {
        return (sequence + 1) & 0xFFFF;
    }

    Optional<Seen> lastOfUe() {
        return Optional.ofNullable(lastOfUe);
    }

    /** The SS's last message, if it came after the UE's last. */
    Optional<Seen> answer() {
        return Optional.ofNullable(lastOfSs).filter(own -> lastOfUe == null || own.index() > lastOfUe.index());
    }

    /** Why the UE may not talk, such as "after Floor Revoke". */
    String lostBy() {
        return lostBy;
    }

    /** Takes the UE's offer, or the SS's answer to it. */
    void negotiated(Field sdp, boolean fromUe) {
        if (fromUe) {
            implicitRequest = FloorSdp.parameter(sdp, FloorSdp.IMPLICIT_REQUEST).isPresent();
            lastOfSs = implicitRequest ? null : lastOfSs;
            uncontrolled = FloorSdp.parameter(sdp, FloorSdp.NO_CONTROL).isPresent();
        } else if (FloorSdp.parameter(sdp, FloorSdp.GRANTED).isPresent()) {
            ssTalks = false;
            grant();
        }
    }

    private void grant() {
        talksUntil = Long.MAX_VALUE;
        late = 0;
    }

    /** Counts a message that can only be the UE's timer running out. That timer repeats an implicit request too. */
    boolean takeAsRepeat(Seen seen) {
        boolean same = lastOfUe != null
                && lastOfUe.packet().bytes().equals(seen.packet().bytes());
        return FloorDecoder.type(seen.message())
                        .filter(type -> same ? type.isRepeated() : implicitRequest && type == FloorType.REQUEST)
                        .isPresent()
                && ++repeats <= MOST_REPEATS;
    }

    boolean isRepeatOfSs(Seen seen) {
        return lastOfSs != null
                && lastOfSs.packet().bytes().equals(seen.packet().bytes());
    }

    void fromUe(Seen seen) {
        lastOfUe = seen;
        repeats = 0;
        implicitRequest = false;
        if (FloorDecoder.type(seen.message()).equals(Optional.of(FloorType.RELEASE))) {
            lose(seen, IN_FLIGHT);
        }
    }

    void fromSs(Seen seen) {
        Field fields = FloorDecoder.fields(seen.message());
        Optional<Field> indicator = fields.first("indicator");
        boolean shared = indicator
                .filter(bits -> bits.valueOf("dual").equals("true")
                        || bits.valueOf("multi-talker").equals("true"))
                .isPresent();
        FloorType type = FloorDecoder.type(seen.message()).orElse(FloorType.ACK);
        lastOfSs = type == FloorType.ACK ? lastOfSs : seen;
        fields.first("sequence").ifPresent(number -> sequence = Integer.parseInt(number.value()));
        switch (type) {
            case GRANTED -> {
                grant();
                ssTalks &= shared;
            }
            case TAKEN, IDLE -> {
                ssTalks = type == FloorType.TAKEN;
                if (!shared) {
                    lose(seen, REACTION);
                }
            }
            case REVOKE, DISCONNECT -> {
                ssTalks = false;
                lose(seen, REACTION);
            }
            case CONNECT -> {
                // In a session's call without floor control, the user speaks at will.
                if (uncontrolled) {
                    grant();
                }
                uncontrolled = false;
            }
            case RELEASE_MULTI_TALKER -> ssTalks = false;
            default -> {}
        }
    }

    private void lose(Seen seen, Duration grace) {
        if (talksUntil == Long.MAX_VALUE) {
            lostBy = "after " + seen.summary();
        }
        talksUntil = Math.min(talksUntil, seen.micros() + Timeline.micros(grace));
    }

    /** Takes a packet of speech from the UE. True once, when it is sure that the UE talks without the floor. */
    boolean isBreach(long micros) {
        if (micros <= talksUntil || late < 0) {
            return false;
        }
        firstLate = late++ == 0 ? micros : firstLate;
        boolean sure = late >= LEAST_PACKETS && micros - firstLate >= Timeline.micros(LEAST_SPAN);
        late = sure ? -1 : late;
        return sure;
    }
}
