package org.mcpttss.port;

import java.util.Optional;
import org.mcpttss.engine.Network;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.server.SipCore;

/** Moves bytes to and from the UE, and nothing more. Real sockets are one wire; a test in virtual time is another. */
public interface Wire {

    /** Hears of every packet. */
    interface Listener {
        /** Called just before the packet is written, so that no answer can be traced ahead of it. */
        void sending(Packet packet);

        /** May be called on any thread, and holds a thread other than the engine's back during a flood. */
        void received(Packet packet);

        /** A packet that a service of the network has read or written by itself. */
        default void shown(Packet packet, boolean fromSs) {}

        /** Runs slow work of the SS, whose time must not be charged to the UE. */
        default void frozen(Runnable work) {
            work.run();
        }

        /** A client has tried in vain to connect. */
        default void trouble(String sentence) {}

        /** The wire has gone deaf, so that the UE's silence means nothing any more. */
        default void broken(String reason) {}
    }

    Endpoint local();

    /** See {@link Network#advertised}. */
    default Endpoint advertised(String transport) {
        return local();
    }

    /** The network behind the wire, if it has one. */
    default Optional<SipCore> core() {
        return Optional.empty();
    }

    /** Takes back a packet that the case will not look at. */
    default void unread(Packet packet) {}

    /** Gives the wire to one case. */
    void attach(Listener listener);

    /** Returns when all that has arrived by now has gone to the listener, or soon if a flood goes on. */
    default void drain() {}

    /** Closes what belongs to one case, for a listener that stays. */
    default void endCase() {}

    /** Takes it back, and closes that case's media ports. */
    void detach();

    /** Throws {@link UncheckedIOException} if the bytes cannot leave. */
    void write(Bytes bytes, Network.Link link);

    /** See {@link Network#openMedia}. */
    int openMedia(String protocol);

    void writeMedia(int port, Bytes bytes, Endpoint to);

    /** See {@link Network#flush}. */
    void flush();

    /** See {@link Network#refuses}. */
    boolean refuses(Endpoint address);
}
