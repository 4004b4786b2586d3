package org.mcpttss.engine;

import java.util.List;
import java.util.Optional;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/** The SS's live ports. Every packet that it writes comes back as an event; so does a failure to write. */
public interface Network {

    /**
     * Where a message goes.
     *
     * @param fallback over TCP, where to go if there is no connection to the peer and none can be made
     */
    record Link(String transport, Endpoint peer, Endpoint fallback) {}

    /**
     * Where requests to a registered client go.
     *
     * @param serviceRoute what the registrar told the client to put on its requests
     */
    record Binding(String contact, Link link, List<String> serviceRoute) {}

    /** The SS's SIP address. */
    Endpoint local();

    /** Starts a client transaction, which repeats the request over UDP until it is answered. */
    void request(SipMessage request, Link link);

    /** Tells a client transaction of a response to its request. */
    void responded(SipMessage request, int status);

    /** Starts the server transaction of this number, or gives it a copy of its request or the ACK. */
    void requested(long transaction, SipMessage request, Link link);

    /** Sends a response through the server transaction, which repeats it as RFC 3261 17.2 says. */
    void respond(long transaction, SipMessage response);

    /** Writes bytes outside any transaction. */
    void write(Bytes bytes, Link link);

    /** Binds a media port and the one above it, and returns the first, which is even. */
    int openMedia(String protocol);

    void writeMedia(int port, Bytes bytes, Endpoint to);

    /** The ports for an off-network case, at this address of the SS. */
    default Sidelink sidelink(String host) {
        throw new IllegalStateException("its ports have no off-network link.");
    }

    /** Delivers what has come of any message that is still incomplete. */
    void flush();

    /** Whether the machine at this address says that nothing listens on its UDP port. */
    boolean refuses(Endpoint address);

    /** The SS's address as the client must write it: in Via, Contact, Record-Route and SDP. */
    default Endpoint advertised(String transport) {
        return local();
    }

    /** Nothing while the client is not registered. */
    default Optional<Binding> binding() {
        return Optional.empty();
    }

    /**
     * Gives the network a request that no step answers, a copy of one, or the response to a request of its own.
     *
     * @return false if there is no network, and the engine must answer
     */
    default boolean serve(Packet packet) {
        return false;
    }
}
