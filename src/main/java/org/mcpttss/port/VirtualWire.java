package org.mcpttss.port;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcpttss.engine.Network;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/** A wire with no socket, for virtual time: a function plays the UE. */
public final class VirtualWire implements Wire {
    private static final int FIRST_MEDIA_PORT = 40_000;

    private final Endpoint local;
    private final Consumer<Packet> ue;
    private @Nullable Listener listener;
    private int mediaPort = FIRST_MEDIA_PORT;

    /**
     * Makes a wire.
     *
     * @param ue gets each packet that the SS writes
     */
    public VirtualWire(Endpoint local, Consumer<Packet> ue) {
        this.local = local;
        this.ue = ue;
    }

    /** A packet arrives from the UE. */
    public void deliver(Packet packet) {
        if (listener != null) {
            listener.received(packet);
        }
    }

    @Override
    public Endpoint local() {
        return local;
    }

    @Override
    public void attach(Listener next) {
        listener = next;
    }

    @Override
    public void detach() {
        listener = null;
    }

    @Override
    public void write(Bytes bytes, Network.Link link) {
        send(new Packet("sip", link.transport(), local, link.peer(), bytes));
    }

    @Override
    public int openMedia(String protocol) {
        mediaPort += 2;
        return mediaPort;
    }

    @Override
    public void writeMedia(int port, Bytes bytes, Endpoint to) {
        send(new Packet(RtpCodec.protocolOf(bytes), "udp", new Endpoint(local.host(), port), to, bytes));
    }

    private void send(Packet packet) {
        requireNonNull(listener).sending(packet);
        ue.accept(packet);
    }

    @Override
    public void flush() {
        // Messages arrive whole.
    }

    @Override
    public boolean refuses(Endpoint address) {
        return false;
    }
}
