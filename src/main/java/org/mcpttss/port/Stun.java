package org.mcpttss.port;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Packet;

/** Answers the keep-alive of a flow over UDP, which is a STUN Binding request (RFC 5626 8, RFC 5389). */
final class Stun {
    private static final int COOKIE = 0x2112A442;
    private static final int HEADER = 20;

    private Stun() {}

    static boolean is(Packet packet) {
        return packet.bytes().length() >= HEADER
                && (packet.bytes().startsWith("\0") || packet.bytes().startsWith("\1"))
                && packet.transport().equals("udp")
                && ByteBuffer.wrap(packet.bytes().toArray()).getInt(4) == COOKIE;
    }

    /** Nothing for an indication or a response. */
    static Optional<Bytes> answer(Packet packet) {
        byte[] request = packet.bytes().toArray();
        if (request[0] != 0 || request[1] != 1) {
            return Optional.empty();
        }
        byte[] address = packet.from().address().getAddress();
        ByteBuffer response = ByteBuffer.allocate(HEADER + 8 + address.length);
        response.putShort((short) 0x0101).putShort((short) (8 + address.length)).put(request, 4, HEADER - 4);
        // XOR-MAPPED-ADDRESS: the source, masked with the cookie and the transaction's id.
        response.putShort((short) 0x0020).putShort((short) (4 + address.length));
        response.putShort((short) (address.length == 4 ? 1 : 2))
                .putShort((short) (packet.from().port() ^ (COOKIE >>> 16)));
        for (int i = 0; i < address.length; i++) {
            response.put((byte) (address[i] ^ request[4 + i]));
        }
        return Optional.of(Bytes.of(response.array()));
    }
}
