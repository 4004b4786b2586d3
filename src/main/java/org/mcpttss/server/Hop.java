package org.mcpttss.server;

import java.util.Locale;
import org.mcpttss.result.Endpoint;

/**
 * Where a message of the network goes.
 *
 * @param fallback over TCP, where to connect if the connection with the peer is gone
 */
public record Hop(String transport, Endpoint peer, Endpoint fallback) {
    boolean reliable() {
        return !transport.equals("udp");
    }

    @Override
    public String toString() {
        return transport.toUpperCase(Locale.ROOT) + " " + peer;
    }
}
