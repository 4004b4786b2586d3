package org.mcpttss.engine;

import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/** The SS's UDP ports on the link that it shares with an off-network client. They last as long as the case. */
public interface Sidelink {
    /** Delivers what comes to a port of the SS's own address or of a group's. A second call for one does nothing. */
    void listen(String protocol, Endpoint at);

    /** Sends from a port of the SS's own address at which it listens. */
    void send(Packet packet);
}
