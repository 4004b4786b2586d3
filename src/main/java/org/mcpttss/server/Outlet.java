package org.mcpttss.server;

import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/** The sockets and the running case, as the network sees them. */
public interface Outlet {
    Endpoint local();

    /** The SS's address as the client must write it. */
    Endpoint advertised(String transport);

    /** Throws {@link UncheckedIOException} if the bytes cannot leave. */
    void write(Bytes bytes, Hop hop);

    /** See {@link Core#show}. */
    void show(Packet packet, boolean fromSs);

    /** The network has a fault of its own, which ends the running case with ERROR. */
    void broken(String reason);
}
