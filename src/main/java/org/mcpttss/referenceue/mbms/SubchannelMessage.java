package org.mcpttss.referenceue.mbms;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A message of MBMS subchannel control (TS 24.380 8.4). */
sealed interface SubchannelMessage {
    int HEADER = 12;
    int SUBCHANNEL = 0;
    int TMGI = 1;
    int GROUP = 2;

    String group();

    /** With no floor control line of its own, {@code floor} is the same as {@code speech}. */
    record MapGroup(String group, String tmgi, InetSocketAddress floor, InetSocketAddress speech)
            implements SubchannelMessage {}

    record UnmapGroup(String group) implements SubchannelMessage {}

    record Paging(String group) implements SubchannelMessage {}

    /** Empty for any other datagram, and for one that lacks a field. */
    static Optional<SubchannelMessage> decode(byte[] datagram) {
        if (datagram.length < HEADER
                || (datagram[1] & 0xFF) != 204
                || !new String(datagram, 8, 4, US_ASCII).equals("MCMC")) {
            return Optional.empty();
        }
        Map<Integer, byte[]> fields = new HashMap<>();
        int at = HEADER;
        while (at + 2 <= datagram.length && at + 2 + (datagram[at + 1] & 0xFF) <= datagram.length) {
            int end = at + 2 + (datagram[at + 1] & 0xFF);
            fields.putIfAbsent(datagram[at] & 0xFF, Arrays.copyOfRange(datagram, at + 2, end));
            at = (end + 3) & ~3;
        }
        return Optional.ofNullable(fields.get(GROUP))
                .map(uri -> new String(uri, UTF_8))
                .flatMap(group -> switch (datagram[0] & 0x1F) {
                    case 0 -> map(group, fields.get(TMGI), fields.get(SUBCHANNEL));
                    case 1 -> Optional.of(new UnmapGroup(group));
                    case 2 -> Optional.of(new Paging(group));
                    default -> Optional.empty();
                });
    }

    private static Optional<SubchannelMessage> map(String group, byte @Nullable [] tmgi, byte @Nullable [] subchannel) {
        // Two bytes of line numbers and IP version, and at least a port and an IPv4 address.
        if (tmgi == null || subchannel == null || subchannel.length < 10) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.wrap(subchannel).position(2);
        int floorPort = bytes.getInt();
        int speechPort = (subchannel[0] & 0x0F) == 0 ? floorPort : bytes.getInt();
        try {
            InetAddress address =
                    InetAddress.getByAddress(Arrays.copyOfRange(subchannel, bytes.position(), subchannel.length));
            return address.isMulticastAddress() && (floorPort | speechPort) >>> 16 == 0
                    ? Optional.of(new MapGroup(
                            group,
                            HexFormat.of().formatHex(tmgi),
                            new InetSocketAddress(address, floorPort),
                            new InetSocketAddress(address, speechPort)))
                    : Optional.empty();
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }
}
