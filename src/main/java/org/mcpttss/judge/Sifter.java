package org.mcpttss.judge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipFramer;
import org.mcpttss.port.capture.CaptureSink;
import org.mcpttss.port.capture.Gap;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/** Picks the SIP out of a capture's datagrams and streams, on whatever ports it runs. */
final class Sifter implements CaptureSink {
    static final int MOST_FRAMES = 200_000;
    static final long MOST_BYTES = 160L << 20;

    private static final int MOST_STREAMS = 10_000;
    private static final int LONGEST_START_LINE = 4096;
    /** A pcap of this harness holds TLS in the clear, and its first note says on which port. */
    private static final Pattern TLS_PORT = Pattern.compile("\"set:ss\\.tls-port\":\"(\\d{1,5})\"");

    private static final int SYSLOG = 514;
    private static final Pattern HTTP = Pattern.compile("HTTP/\\d\\.\\d |\\S+ \\S+ HTTP/\\d\\.\\d\\r?\\n");
    private static final Pattern MONP_PORT = Pattern.compile("\"set:off-network\\.port\": ?\"(\\d{1,5})\"");
    private static final String NOTE = "<134>mcptt-ss: ";

    /** A pcap of this harness has a segment for each message, unless one is too long for an IP packet. */
    private static final int FULL_SEGMENT = 60_000;

    private final Kept kept;
    private final List<Frame> frames = new ArrayList<>();
    private final Set<Frame.Flow> sipFlows = new HashSet<>();
    private final Set<String> sipHosts = new HashSet<>();
    private final Map<Endpoint, Endpoint> endpoints = new HashMap<>();
    private final Map<List<Endpoint>, Direction> streams = new LinkedHashMap<>();
    private int monpPort;
    private boolean ownRecording;
    private int tlsPort = -1;
    private long bytes;
    private boolean full;

    /** One direction of a TCP connection. */
    private static final class Direction {
        final SipFramer framer = new SipFramer();
        long lastMicros;

        /** Until a message starts, the bytes are the tail of one that the capture did not see begin, or not SIP. */
        boolean inStep;
    }

    /** Which other datagrams between the hosts that speak SIP are wanted. */
    enum Kept {
        NONE,
        /** Protected floor control shows only that it is RTCP. */
        RTCP,
        ALL
    }

    Sifter(Kept kept, int monpPort) {
        this.monpPort = monpPort;
        this.kept = kept;
    }

    static String noteText(Frame note) {
        return note.packet().bytes().toString().substring(NOTE.length());
    }

    private static boolean opensMessage(byte[] payload) {
        int start = 0;
        while (start < payload.length && (payload[start] == '\r' || payload[start] == '\n')) {
            start++;
        }
        int end = start;
        while (end < payload.length
                && end - start < LONGEST_START_LINE
                && payload[end] != '\r'
                && payload[end] != '\n') {
            end++;
        }
        return end > start
                && payload[start] >= 'A'
                && SipDecoder.isStartLine(new String(payload, start, end - start, ISO_8859_1));
    }

    @Override
    public void datagram(long micros, Endpoint from, Endpoint to, byte[] payload) {
        if (to.port() == SYSLOG
                && new String(payload, 0, Math.min(payload.length, NOTE.length()), ISO_8859_1).equals(NOTE)) {
            ownRecording = true;
            MONP_PORT
                    .matcher(new String(payload, ISO_8859_1))
                    .results()
                    .forEach(found -> monpPort = Integer.parseInt(found.group(1)));
            var port = TLS_PORT.matcher(new String(payload, ISO_8859_1));
            tlsPort = port.find() ? Integer.parseInt(port.group(1)) : tlsPort;
            keep(micros, Frame.Kind.NOTE, "udp", from, to, Bytes.of(payload), "");
        } else if (sipFlows.contains(Frame.Flow.of("udp", from, to)) || opensMessage(payload)) {
            keep(micros, Frame.Kind.SIP, "udp", from, to, Bytes.of(payload), "");
        } else if (to.port() == monpPort && (ownRecording || (payload.length > 0 && payload[0] >= 0))) {
            // Speech that has this port by chance starts with a set bit.
            sipHosts.add(from.host());
            keep(micros, Frame.Kind.MONP, "udp", from, to, Bytes.of(payload), "");
        } else if (isRtcp(payload) && !FloorDecoder.decode(Bytes.of(payload)).isEmpty()) {
            keep(micros, Frame.Kind.FLOOR, "udp", from, to, Bytes.of(payload), "");
        } else if ((kept == Kept.ALL || (kept == Kept.RTCP && isRtcp(payload)))
                && (ownRecording || sipHosts.contains(from.host()) || sipHosts.contains(to.host()))) {
            keep(micros, Frame.Kind.DATAGRAM, "udp", from, to, Bytes.of(payload), "");
        }
    }

    private static boolean isRtcp(byte[] payload) {
        return payload.length > 1 && RtpCodec.isRtcp(Bytes.of(payload, 0, 2));
    }

    @Override
    public void stream(long micros, Endpoint from, Endpoint to, byte[] chunk) {
        if (ownRecording) {
            ownSegment(micros, from, to, chunk);
            return;
        }
        List<Endpoint> key = List.of(from, to);
        Direction direction = streams.get(key);
        if (direction == null) {
            // A stream counts once a segment of it looks like the start of a message, or the other direction is SIP.
            if (!mayOpenMessage(chunk) && !sipFlows.contains(Frame.Flow.of("tcp", from, to))) {
                return;
            }
            if (streams.size() >= MOST_STREAMS) {
                streams.remove(streams.keySet().iterator().next());
            }
            direction = new Direction();
            streams.put(key, direction);
        }
        direction.lastMicros = micros;
        List<Bytes> whole = direction.framer.feed(chunk, chunk.length);
        for (Bytes frame : whole) {
            direction.inStep |= opensMessage(frame.toArray());
            if (direction.inStep) {
                keep(micros, Frame.Kind.SIP, "tcp", from, to, frame, "");
            }
        }
        if (!whole.isEmpty() && !mayOpenMessage(chunk) && !sipFlows.contains(Frame.Flow.of("tcp", from, to))) {
            streams.remove(key);
        }
    }

    /** True also for the first few letters of a start line, and for a segment with a message behind another's tail. */
    private static boolean mayOpenMessage(byte[] chunk) {
        String text = new String(chunk, ISO_8859_1);
        return text.contains("SIP/2.0")
                || (text.indexOf('\n') < 0
                        && text.length() < LONGEST_START_LINE
                        && text.matches("[A-Z]+([ /][ -~]*)?"));
    }

    private void ownSegment(long micros, Endpoint from, Endpoint to, byte[] chunk) {
        Frame last = frames.isEmpty() ? null : frames.get(frames.size() - 1);
        String head = "";
        if (last != null
                && last.micros() == micros
                && last.packet().from().equals(from)
                && last.packet().bytes().length() >= FULL_SEGMENT) {
            head = frames.remove(frames.size() - 1).packet().bytes().latin1();
        }
        String text = head + new String(chunk, ISO_8859_1);
        keep(
                micros,
                HTTP.matcher(text).lookingAt() ? Frame.Kind.HTTP : Frame.Kind.SIP,
                from.port() == tlsPort || to.port() == tlsPort ? "tls" : "tcp",
                from,
                to,
                Bytes.ofLatin1(text),
                "");
    }

    @Override
    public void streamEnded(long micros, Endpoint from, Endpoint to) {
        Direction direction = streams.remove(List.of(from, to));
        if (direction != null) {
            direction
                    .framer
                    .flush()
                    .filter(rest -> opensMessage(rest.toArray()))
                    .ifPresent(rest -> keep(direction.lastMicros, Frame.Kind.SIP, "tcp", from, to, rest, ""));
        }
    }

    @Override
    public void gap(long micros, String transport, Endpoint from, Endpoint to, byte[] known, Gap why) {
        Direction direction = streams.remove(List.of(from, to));
        String before = direction == null
                ? ""
                : direction.framer.flush().map(Bytes::latin1).orElse("");
        Bytes rest = Bytes.ofLatin1(before + new String(known, ISO_8859_1));
        boolean portsUnknown = from.port() == 0 && sipHosts.contains(from.host()) && sipHosts.contains(to.host());
        if (opensMessage(rest.toArray())
                || rest.latin1().matches("(?s)([A-Z]+ sips?:|SIP/2\\.0 ).*")
                || portsUnknown
                || sipFlows.contains(Frame.Flow.of(transport, from, to))) {
            keep(micros, Frame.Kind.HOLE, transport, from, to, rest, sentence(why));
        }
    }

    private static String sentence(Gap why) {
        return "The capture is incomplete: "
                + switch (why) {
                    case SNAP_LENGTH -> "its snap length has cut packets short. Capture again with -s 0.";
                    case MISSING_FRAGMENT ->
                        "an IP fragment is missing. A capture filter such as \"port 5060\" keeps only the first; filter by host instead.";
                    case MISSING_SEGMENT -> "a TCP segment is missing.";
                };
    }

    private void keep(
            long micros, Frame.Kind kind, String transport, Endpoint from, Endpoint to, Bytes content, String lack) {
        bytes += content.length();
        full |= frames.size() >= MOST_FRAMES || bytes > MOST_BYTES;
        if (full) {
            return;
        }
        if (kind == Frame.Kind.SIP && sipFlows.add(Frame.Flow.of(transport, from, to))) {
            sipHosts.add(from.host());
            sipHosts.add(to.host());
        }
        String protocol = switch (kind) {
            case FLOOR -> "rtcp";
            case HTTP -> "http";
            case MONP -> MonpDecoder.MONP;
            default -> "sip";
        };
        frames.add(new Frame(micros, kind, new Packet(protocol, transport, shared(from), shared(to), content), lack));
    }

    private Endpoint shared(Endpoint endpoint) {
        return endpoints.computeIfAbsent(endpoint, same -> same);
    }

    /** Whether the capture has more SIP than is judged. */
    boolean isFull() {
        return full;
    }

    /** In the order of their times. A message that the file ends in the middle of is a hole, not the UE's fault. */
    List<Frame> finish() {
        streams.forEach((ends, direction) -> direction
                .framer
                .flush()
                .filter(rest -> opensMessage(rest.toArray()))
                .ifPresent(rest -> keep(
                        direction.lastMicros,
                        Frame.Kind.HOLE,
                        "tcp",
                        ends.get(0),
                        ends.get(1),
                        rest,
                        "The capture ends in the middle of a message.")));
        frames.sort(Comparator.comparingLong(Frame::micros));
        return frames;
    }
}
