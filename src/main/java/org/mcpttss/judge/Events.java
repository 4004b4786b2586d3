package org.mcpttss.judge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mcpttss.engine.Event;
import org.mcpttss.engine.Notes;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.profile.OffNetwork;
import org.mcpttss.profile.Profile;
import org.mcpttss.replay.Recording;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/** Turns frames into the events that the engine would have had. */
final class Events {
    private final Map<Integer, String> mediaPorts = new HashMap<>();
    private final List<Recording.Moment> moments = new ArrayList<>();
    private final long origin;
    private String ssHost = "";

    private Events(long origin) {
        this.origin = origin;
    }

    /** A capture of some other server: the client's own flows, and the media on the ports that the server named. */
    static Recording foreign(List<Frame> frames, Client client, long lastMicros, String ending) {
        Events events = new Events(frames.get(0).micros());
        for (Frame frame : frames) {
            if (frame.kind() == Frame.Kind.HOLE && client.has(frame)) {
                events.add(frame, new Event.Stopped(frame.lack()));
            } else if (frame.kind() == Frame.Kind.SIP && client.has(frame)) {
                events.sip(frame, !client.sent(frame));
            } else if ((frame.kind() == Frame.Kind.DATAGRAM || frame.kind() == Frame.Kind.FLOOR)
                    && client.involves(frame)) {
                events.media(frame);
            }
        }
        return events.recording(frames.get(0), true, lastMicros, ending);
    }

    /** A capture of an off-network client among other real ones. */
    static Recording amongClients(List<Frame> frames, OffNetwork link, long lastMicros, String ending) {
        Events events = new Events(frames.get(0).micros());
        OffNetworkTraffic traffic = new OffNetworkTraffic(link);
        for (Frame frame : frames) {
            if (frame.kind() == Frame.Kind.HOLE) {
                events.add(frame, new Event.Stopped(frame.lack()));
            }
            traffic.of(frame).ifPresent(event -> events.add(frame, event));
        }
        return events.recording(frames.get(0), true, lastMicros, ending);
    }

    /**
     * A case as this harness recorded it.
     *
     * @param frames from its first note on
     */
    static Recording own(List<Frame> frames, Profile recorded, boolean offNetwork, String ending) {
        Profile.Ss network = recorded.ss();
        OffNetworkTraffic link = new OffNetworkTraffic(OffNetwork.of(recorded));
        Endpoint tls = new Endpoint(network.sip().host(), Objects.requireNonNullElse(network.tlsPort(), 0));
        Events events = new Events(frames.get(0).micros());
        Map<Frame.Flow, Endpoint> opened = new HashMap<>();
        for (Frame frame : frames) {
            Packet packet = frame.packet();
            Endpoint ss = packet.transport().equals("tls") ? tls : network.sip();
            boolean sipPort = packet.from().equals(ss) || packet.to().equals(ss);
            if (frame.kind() == Frame.Kind.NOTE) {
                Notes.readEvent(Sifter.noteText(frame)).ifPresent(event -> events.add(frame, event));
            } else if (frame.kind() == Frame.Kind.HOLE) {
                events.add(frame, new Event.Stopped(frame.lack()));
            } else if (frame.kind() == Frame.Kind.HTTP) {
                events.add(frame, new Event.Traffic(packet, packet.bytes().startsWith("HTTP/")));
            } else if (sipPort || packet.transport().equals("tcp")) {
                // A connection that is not to the SS's port is one that the SS opened, and it spoke first.
                events.sip(
                        frame,
                        packet.from()
                                .equals(sipPort ? ss : opened.computeIfAbsent(frame.flow(), flow -> packet.from())));
            } else if (offNetwork) {
                link.of(frame).ifPresent(event -> events.add(frame, event));
            } else {
                events.media(frame);
            }
        }
        return events.recording(
                frames.get(0), false, frames.get(frames.size() - 1).micros(), ending);
    }

    private void sip(Frame frame, boolean fromSs) {
        Packet packet = frame.packet();
        add(frame, new Event.Traffic(packet, fromSs));
        if (fromSs && frame.packet().bytes().latin1().contains("m=")) {
            ssHost = packet.from().host();
            SipDecoder.decode(frame.packet().bytes())
                    .sdp()
                    .ifPresent(sdp -> sdp.children()
                            .forEach(section -> section.first("port")
                                    .map(port -> Integer.parseInt(port.value()))
                                    .ifPresent(port -> {
                                        mediaPorts.put(port, section.name().equals("audio") ? "rtp" : "rtcp");
                                        mediaPorts.putIfAbsent(port + 1, "rtcp");
                                    })));
        }
    }

    private void media(Frame frame) {
        Packet packet = frame.packet();
        // Two machines may use the same port.
        boolean fromSs = !mediaPorts.containsKey(packet.to().port())
                || (packet.from().host().equals(ssHost) && !packet.to().host().equals(ssHost));
        String protocol = mediaPorts.get((fromSs ? packet.from() : packet.to()).port());
        if (protocol != null) {
            add(
                    frame,
                    new Event.Traffic(new Packet(protocol, "udp", packet.from(), packet.to(), packet.bytes()), fromSs));
        }
    }

    private void add(Frame frame, Event event) {
        moments.add(new Recording.Moment(frame.micros() - origin, event, null));
    }

    /** The ending comes just after the last packet, so that a timer of that same instant still runs. */
    private Recording recording(Frame first, boolean foreign, long lastMicros, String ending) {
        return new Recording(
                first.time(),
                moments,
                foreign,
                new Recording.Moment(lastMicros - origin + 1, new Event.Stopped(ending), null));
    }
}
