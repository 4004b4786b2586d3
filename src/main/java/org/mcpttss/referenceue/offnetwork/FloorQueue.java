package org.mcpttss.referenceue.offnetwork;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.OffNetworkFault;
import org.mcpttss.referenceue.media.ControlType;

/** The requests that wait at the arbitrator, in the order in which they came. */
final class FloorQueue {
    private static final int CAPACITY = 8;
    private static final int LONGEST_BURST_SECONDS = 30;

    private final Radio radio;
    private final Map<String, Integer> ssrcs = new LinkedHashMap<>();

    FloorQueue(Radio radio) {
        this.radio = radio;
    }

    boolean isEmpty() {
        return ssrcs.isEmpty();
    }

    /** False if the queue is full. */
    boolean add(String user, int ssrc) {
        if (ssrcs.size() < CAPACITY && !radio.has(OffNetworkFault.NEVER_QUEUE)) {
            ssrcs.put(user, ssrc);
        }
        return ssrcs.containsKey(user);
    }

    void remove(String user) {
        ssrcs.remove(user);
    }

    void clear() {
        ssrcs.clear();
    }

    /** The queue comes with the floor. Its SSRCs follow that of the user who is granted. */
    void inherit(FloorPacket granted) {
        List<String> users = granted.texts(FloorPacket.QUEUED_USER);
        for (int i = 0; i < users.size() && i + 1 < granted.ssrcs().size(); i++) {
            add(users.get(i), granted.ssrcs().get(i + 1));
        }
    }

    Optional<FloorPacket> position(String user) {
        return ssrcs.containsKey(user)
                ? Optional.of(withPlace(FloorPacket.of(ControlType.QUEUE_POSITION_INFO, radio.user), user))
                : Optional.empty();
    }

    private FloorPacket withPlace(FloorPacket packet, String user) {
        int place = List.copyOf(ssrcs.keySet()).indexOf(user) + 1;
        return packet.withSsrc(requireNonNull(ssrcs.get(user)))
                .withText(FloorPacket.QUEUED_USER, user)
                .withNumber(FloorPacket.QUEUE_INFO, place << 8);
    }

    FloorPacket grantFirst() {
        Map.Entry<String, Integer> first = ssrcs.entrySet().iterator().next();
        return grant(first.getKey(), first.getValue());
    }

    /** Hands the floor to a user, and the rest of the queue with it. */
    FloorPacket grant(String user, int ssrc) {
        remove(user);
        FloorPacket granted = FloorPacket.of(
                        ControlType.GRANTED, radio.has(OffNetworkFault.GRANT_TO_STRANGER) ? Client.STRANGER : user)
                .withNumber(FloorPacket.DURATION, LONGEST_BURST_SECONDS)
                .withSsrc(ssrc);
        granted = isEmpty() ? granted : granted.withNumber(FloorPacket.QUEUE_SIZE, ssrcs.size());
        for (String waiting : ssrcs.keySet()) {
            granted = withPlace(granted, waiting);
        }
        return granted;
    }
}
