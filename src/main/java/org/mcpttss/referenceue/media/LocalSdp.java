package org.mcpttss.referenceue.media;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.mcpttss.referenceue.net.Sockets;

/** Writes the UE's offers and answers in one session. */
final class LocalSdp {
    /** RFC 8445 5.1.2.1 for a host candidate, before its component is taken off. */
    private static final long HOST_PRIORITY = (126L << 24) + (65_535 << 8) + 256;

    private final InetAddress host;
    private final boolean withCandidates;
    private final long sessionId = ThreadLocalRandom.current().nextInt(1, Integer.MAX_VALUE);
    private List<String> lastSections = List.of();
    private int version;

    LocalSdp(InetAddress host, boolean withCandidates) {
        this.host = host;
        this.withCandidates = withCandidates;
    }

    List<String> audio(int port, AmrWb codec, Direction direction) {
        List<String> lines = new ArrayList<>(List.of(
                "m=audio " + port + " RTP/AVP " + codec.payloadType(),
                "i=speech",
                bandwidth(),
                "a=rtpmap:" + codec.payloadType() + " AMR-WB/16000/1",
                "a=fmtp:" + codec.payloadType() + " " + codec.fmtp(),
                "a=ptime:20",
                "a=maxptime:240",
                direction.line()));
        addCandidate(lines, 1, port);
        addCandidate(lines, 2, port + 1);
        return lines;
    }

    List<String> floorControl(int port, String fmtp) {
        List<String> lines = new ArrayList<>(List.of("m=application " + port + " udp MCPTT"));
        if (!fmtp.isEmpty()) {
            lines.add("a=fmtp:MCPTT " + fmtp);
        }
        addCandidate(lines, 1, port);
        return lines;
    }

    private void addCandidate(List<String> lines, int component, int port) {
        if (withCandidates) {
            lines.add("a=candidate:1 " + component + " UDP " + (HOST_PRIORITY - component) + " " + Sockets.text(host)
                    + " " + port + " typ host");
        }
    }

    /** The highest mode with its RTP, UDP and IP headers, in kbit/s. */
    private String bandwidth() {
        return host instanceof Inet6Address ? "b=AS:49" : "b=AS:41";
    }

    String describe(List<String> sections) {
        if (!sections.equals(lastSections)) {
            lastSections = sections;
            version++;
        }
        String address = (host instanceof Inet6Address ? "IN IP6 " : "IN IP4 ") + Sockets.text(host);
        List<String> lines = new ArrayList<>(List.of(
                "v=0",
                "o=- " + sessionId + " " + version + " " + address,
                "s=-",
                "c=" + address,
                bandwidth(),
                "t=0 0"));
        if (withCandidates) {
            lines.add("a=ice-lite");
        }
        lines.addAll(sections);
        return String.join("\r\n", lines) + "\r\n";
    }
}
