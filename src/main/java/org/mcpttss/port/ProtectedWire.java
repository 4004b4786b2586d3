package org.mcpttss.port;

import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcpttss.engine.Network;
import org.mcpttss.protection.Protection;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Level;
import org.mcpttss.result.Packet;
import org.mcpttss.result.Seal;

/** A wire that seals what is written and opens what is heard, so that all above it deal in clear messages. */
final class ProtectedWire implements Wire {
    private final Wire wire;
    private final Protection protection;

    ProtectedWire(Wire wire, Protection protection) {
        this.wire = wire;
        this.protection = protection;
    }

    @Override
    public void attach(Listener listener) {
        wire.attach(new Listener() {
            /** Opened like any other, so that the trace shows what a capture would. */
            @Override
            public void sending(Packet packet) {
                listener.sending(protection.open(packet, true, Instant.now()));
            }

            @Override
            public void received(Packet packet) {
                listener.frozen(() -> {
                    Packet clear = protection.open(packet, false, Instant.now());
                    cause(clear).ifPresent(listener::trouble);
                    listener.received(clear);
                });
            }

            @Override
            public void trouble(String sentence) {
                listener.trouble(sentence);
            }

            @Override
            public void broken(String reason) {
                listener.broken(reason);
            }
        });
    }

    /** No case judges a sign-in that comes before it, so a flaw there is kept to explain why it stalls. */
    private static Optional<String> cause(Packet packet) {
        Seal seal = packet.seal();
        return Stream.of("REGISTER", "PUBLISH", "SUBSCRIBE")
                .filter(packet.bytes()::startsWith)
                .flatMap(method -> Stream.ofNullable(seal)
                        .flatMap(one -> one.flaws().stream())
                        .filter(flaw -> flaw.level() == Level.MUST)
                        .map(flaw -> "In the protection of a " + method + ", " + flaw.field() + " should be "
                                + flaw.expected() + ", but is " + flaw.actual() + "."))
                .findFirst();
    }

    @Override
    public void write(Bytes bytes, Network.Link link) {
        wire.write(protection.sealSip(bytes), link);
    }

    @Override
    public void writeMedia(int port, Bytes bytes, Endpoint to) {
        protection.sealMedia(port, bytes, to).ifPresent(packet -> wire.writeMedia(port, packet, to));
    }

    @Override
    public Endpoint local() {
        return wire.local();
    }

    @Override
    public void drain() {
        wire.drain();
    }

    @Override
    public void endCase() {
        wire.endCase();
    }

    @Override
    public void detach() {
        wire.detach();
    }

    @Override
    public int openMedia(String protocol) {
        return wire.openMedia(protocol);
    }

    @Override
    public void flush() {
        wire.flush();
    }

    @Override
    public boolean refuses(Endpoint address) {
        return wire.refuses(address);
    }
}
