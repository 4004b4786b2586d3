package org.mcpttss.referenceue.net;

import java.util.Optional;

/** Sees, and may rewrite, each datagram of the speech and floor control ports. An empty result drops it. */
public interface PacketFilter {
    default Optional<byte[]> sending(int localPort, byte[] datagram) {
        return Optional.of(datagram);
    }

    default Optional<byte[]> receiving(int localPort, byte[] datagram) {
        return Optional.of(datagram);
    }
}
