package org.mcpttss.judge;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mcpttss.engine.Event;
import org.mcpttss.input.Position;
import org.mcpttss.profile.Profile;
import org.mcpttss.protection.Protection;
import org.mcpttss.replay.Recording;
import org.mcpttss.result.Packet;

/** Takes the protection off a capture's packets, if the profile says that they have any. */
final class Keys {
    private static final List<String> SIGNS = List.of("mcptt-signed+xml", "xmlenc#");

    private Keys() {}

    static Recording opened(Recording recording, Profile profile) {
        return Protection.recorded(profile).map(keys -> opened(recording, keys)).orElse(recording);
    }

    /** The keys as they stand after the earlier cases of a capture. */
    static Protection after(List<Frame> frames, Client client, Protection known) {
        Protection keys = known.rewound();
        frames.stream()
                .filter(frame -> frame.kind() == Frame.Kind.SIP && client.has(frame))
                .forEachOrdered(frame -> keys.open(frame.packet(), !client.sent(frame), frame.time()));
        return keys;
    }

    static Recording opened(Recording recording, Protection keys) {
        List<Recording.Moment> moments = new ArrayList<>();
        for (Recording.Moment moment : recording.moments()) {
            Instant time = recording.started().plusNanos(moment.micros() * 1000);
            moments.add(
                    moment.event() instanceof Event.Traffic traffic
                            ? new Recording.Moment(
                                    moment.micros(),
                                    new Event.Traffic(
                                            keys.open(traffic.packet(), traffic.fromSs(), time), traffic.fromSs()),
                                    moment.step())
                            : moment);
        }
        return recording.with(moments);
    }

    /** The client's SIP messages, and the floor control of their calls. */
    static List<Frame> opened(List<Frame> frames, Client client, Profile profile) {
        Protection keys = Protection.recorded(profile).orElse(null);
        if (keys == null) {
            return frames;
        }
        Set<Integer> serverFloorPorts = new HashSet<>();
        List<Frame> opened = new ArrayList<>(frames.size());
        for (Frame frame : frames) {
            if (frame.kind() == Frame.Kind.SIP && client.has(frame)) {
                Packet clear = keys.open(frame.packet(), !client.sent(frame), frame.time());
                if (!client.sent(frame)) {
                    Calls.floorPort(clear).ifPresent(serverFloorPorts::add);
                }
                opened.add(new Frame(frame.micros(), frame.kind(), clear, frame.lack()));
            } else if ((frame.kind() == Frame.Kind.FLOOR || frame.kind() == Frame.Kind.DATAGRAM)
                    && client.involves(frame)) {
                opened.add(openedFloor(frame, client, serverFloorPorts, keys));
            } else {
                opened.add(frame);
            }
        }
        return opened;
    }

    /** RTCP of any other port stays as it is. */
    private static Frame openedFloor(Frame frame, Client client, Set<Integer> serverPorts, Protection keys) {
        Packet wire = frame.packet();
        boolean fromSs = wire.from().host().equals(wire.to().host())
                ? serverPorts.contains(wire.from().port())
                : !wire.from().host().equals(client.address().host());
        if (!serverPorts.contains((fromSs ? wire.from() : wire.to()).port())) {
            return frame;
        }
        Packet sealed = new Packet("rtcp", wire.transport(), wire.from(), wire.to(), wire.bytes());
        return new Frame(frame.micros(), Frame.Kind.FLOOR, keys.open(sealed, fromSs, frame.time()), frame.lack());
    }

    /** Cipher text would fail every table, and that is no fault of the client. */
    static void demandFor(List<Frame> frames, Client client, Profile profile, Path file) {
        if (!profile.supports("security")
                && frames.stream()
                        .filter(frame -> frame.kind() == Frame.Kind.SIP && client.has(frame) && !client.sent(frame))
                        .limit(1000)
                        .anyMatch(frame ->
                                SIGNS.stream().anyMatch(frame.packet().bytes().latin1()::contains))) {
            throw Position.of(file.toString())
                    .error("its traffic is protected; name the keys with --set security.key-file=FILE");
        }
    }
}
