package org.mcpttss.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.result.TraceEntry;

/**
 * A case's trace as a classic pcap of raw IP. Payloads, addresses and times are true; the headers are made up.
 *
 * <p>Each packet has its own IPv4 id or IPv6 flow label, so no reader takes a quick repeat for a packet seen twice.
 */
final class PcapWriter {
    private static final Endpoint SYSLOG = new Endpoint("127.0.0.1", 514);
    private static final String NOTE_PREFIX = "<134>mcptt-ss: ";
    private static final Pattern IPV4 = Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(?!$)|$)){4}");
    private static final int LINK_RAW_IP = 101;
    private static final int SNAP_LENGTH = 262_144;
    private static final int TCP = 6;
    private static final int UDP = 17;
    private static final int LARGEST_IP_LENGTH = 65_535;

    private record Direction(Endpoint from, Endpoint to) {}

    private final OutputStream out;
    private final Map<Direction, Integer> nextSequence = new HashMap<>();
    private final Map<String, byte[]> addresses = new HashMap<>();
    private final int firstSequence;
    private int packets;

    private PcapWriter(OutputStream out, long started) {
        this.out = out;
        // Differs from case to case, so that in joined files one case is no retransmission of another.
        this.firstSequence = Long.hashCode(started * 0x9E3779B97F4A7C15L);
    }

    static void write(CaseResult result, OutputStream out) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
        header.putInt(0xA1B2C3D4).putShort((short) 2).putShort((short) 4).putLong(0);
        out.write(header.putInt(SNAP_LENGTH).putInt(LINK_RAW_IP).array());
        Instant started = result.started();
        long zero = started.getEpochSecond() * 1_000_000 + started.getNano() / 1000;
        PcapWriter writer = new PcapWriter(out, zero);
        for (TraceEntry entry : result.trace()) {
            long time = zero + entry.micros();
            Packet packet = entry.packet();
            if (packet != null) {
                int protocol = packet.transport().equals("udp") ? UDP : TCP;
                writer.send(
                        time,
                        protocol,
                        new Direction(packet.from(), packet.to()),
                        packet.onWire().toArray());
            }
            if (entry.data() != null) {
                writer.send(time, UDP, new Direction(SYSLOG, SYSLOG), (NOTE_PREFIX + entry.data()).getBytes(UTF_8));
            }
        }
    }

    /** In as many IP packets as it takes. */
    private void send(long time, int protocol, Direction direction, byte[] payload) throws IOException {
        byte[] from = address(direction.from());
        byte[] to = address(direction.to());
        if (from.length != to.length) {
            from = mapped(from);
            to = mapped(to);
        }
        int headerLength = protocol == TCP ? 20 : 8;
        int room = LARGEST_IP_LENGTH - (from.length == 4 ? 20 : 0) - headerLength;
        int at = 0;
        while (at < payload.length || (protocol == UDP && at == 0)) {
            int length = Math.min(room, payload.length - at);
            ByteBuffer segment = ByteBuffer.allocate(headerLength + length);
            transportHeader(segment, protocol, direction, length);
            segment.put(payload, at, length);
            int pseudoHeader = sum(from) + sum(to) + protocol + segment.capacity();
            short checksum = checksum(pseudoHeader + sum(segment.array()));
            // To UDP, zero means that there is no checksum.
            segment.putShort(protocol == TCP ? 16 : 6, protocol == UDP && checksum == 0 ? -1 : checksum);
            frame(time, ipHeader(protocol, from, to, segment.capacity()), segment.array());
            at += room;
        }
    }

    private void transportHeader(ByteBuffer segment, int protocol, Direction direction, int length) {
        segment.putShort((short) direction.from().port())
                .putShort((short) direction.to().port());
        if (protocol == UDP) {
            segment.putShort((short) segment.capacity()).putShort((short) 0);
            return;
        }
        int sequence = nextSequence.getOrDefault(direction, firstSequence);
        nextSequence.put(direction, sequence + length);
        segment.putInt(sequence)
                .putInt(nextSequence.getOrDefault(new Direction(direction.to(), direction.from()), firstSequence));
        // Five words of header, PSH and ACK, a full window.
        segment.putShort((short) 0x5018).putShort((short) 0xFFFF).putInt(0);
    }

    private byte[] ipHeader(int protocol, byte[] from, byte[] to, int length) {
        packets++;
        if (from.length == 16) {
            ByteBuffer header = ByteBuffer.allocate(40).putInt(0x60000000 | (packets & 0xFFFFF));
            return header.putShort((short) length)
                    .put((byte) protocol)
                    .put((byte) 64)
                    .put(from)
                    .put(to)
                    .array();
        }
        ByteBuffer header = ByteBuffer.allocate(20).putShort((short) 0x4500).putShort((short) (20 + length));
        header.putShort((short) packets).putShort((short) 0).put((byte) 64).put((byte) protocol);
        header.putShort((short) 0).put(from).put(to);
        return header.putShort(10, checksum(sum(header.array()))).array();
    }

    private void frame(long time, byte[] ipHeader, byte[] segment) throws IOException {
        int length = ipHeader.length + segment.length;
        ByteBuffer header = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
        header.putInt((int) Math.floorDiv(time, 1_000_000)).putInt(Math.floorMod(time, 1_000_000));
        out.write(header.putInt(length).putInt(length).array());
        out.write(ipHeader);
        out.write(segment);
    }

    private byte[] address(Endpoint endpoint) {
        return addresses.computeIfAbsent(endpoint.host(), host -> {
            try {
                // In brackets a name is refused, not looked up: results.json may come from anywhere.
                return InetAddress.getByName(IPV4.matcher(host).matches() ? host : "[" + host + "]")
                        .getAddress();
            } catch (UnknownHostException notNumeric) {
                return new byte[4];
            }
        });
    }

    private static byte[] mapped(byte[] address) {
        return address.length == 16
                ? address
                : ByteBuffer.allocate(16).putLong(0).putInt(0xFFFF).put(address).array();
    }

    /** Of the 16-bit words, folded far enough that a few such sums can be added. */
    private static int sum(byte[] bytes) {
        long sum = 0;
        for (int i = 0; i < bytes.length; i++) {
            sum += (bytes[i] & 0xFF) << (i % 2 == 0 ? 8 : 0);
        }
        return (int) ((sum & 0xFFFF) + (sum >>> 16));
    }

    private static short checksum(int sum) {
        int folded = (sum & 0xFFFF) + (sum >>> 16);
        return (short) ~(folded + (folded >>> 16));
    }
}
