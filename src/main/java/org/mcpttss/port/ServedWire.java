package org.mcpttss.port;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.mcpttss.engine.Network;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.port.socket.Listening;
import org.mcpttss.port.socket.Sockets;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.WebProfile;
import org.mcpttss.protection.Protection;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.security.ca.TestCa;
import org.mcpttss.server.Hop;
import org.mcpttss.server.Outlet;
import org.mcpttss.server.SipCore;
import org.mcpttss.server.keys.KeyService;
import org.mcpttss.server.web.Services;

/** The sockets of one client with its network behind them. Between cases the network answers everything. */
public final class ServedWire implements Wire, AutoCloseable {
    private static final int MOST_STRANGERS = 10;

    private final Profile profile;
    private final Sockets sockets;
    private final Wire wire;
    private final SipCore core;

    /** The branches of the network's requests that the running case has seen. */
    private final Set<String> shown = ConcurrentHashMap.newKeySet();

    private final AtomicInteger strangers = new AtomicInteger();
    private volatile @Nullable Listener current;
    private @Nullable String fault;

    private ServedWire(Profile profile, TestCa ca, Sockets sockets, Optional<Protection> protection) {
        this.profile = profile;
        this.sockets = sockets;
        this.wire =
                protection.<Wire>map(keys -> new ProtectedWire(sockets, keys)).orElse(sockets);
        this.core = new SipCore(profile, ca, new Out());
    }

    /**
     * Binds the profile's ports and starts its services.
     *
     * @throws IOException with a message that says what is wrong with the set-up
     */
    public static ServedWire open(Profile profile, TestCa ca) throws IOException {
        Profile.Ss ss = profile.ss();
        Optional<Protection> protection = Protection.live(profile);
        try {
            Listening.Tls tls = ss.tlsPort() == null
                    ? null
                    : new Listening.Tls(ss.tlsPort(), ca.server(names(profile)), ss.clientCertificate());
            ServedWire served = new ServedWire(
                    profile,
                    ca,
                    Sockets.bind(new Listening(ss.sip(), ss.advertisedHost(), ss.mediaPorts(), tls)),
                    protection);
            served.start(protection);
            return served;
        } catch (TestCa.Unavailable e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void start(Optional<Protection> protection) throws IOException {
        try {
            Services.start(core).forEach(core::add);
            protection.ifPresent(keys ->
                    core.add(new KeyService(core, Services.web(core.services()).orElseThrow(), keys)));
            wire.attach(new In());
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** What a client may call its proxy. */
    private static List<String> names(Profile profile) {
        List<String> names = new ArrayList<>(
                List.of(profile.ss().advertisedHost(), profile.ss().sip().host(), "localhost"));
        for (String uri : List.of(profile.ue().publicId(), profile.ss().psi())) {
            String domain = SipUri.parse(uri).orElseThrow().host();
            if (domain.matches("[a-z0-9.-]*[a-z]")) {
                names.addAll(List.of(domain, "pcscf." + domain));
            }
        }
        names.addAll(WebProfile.of(profile).names());
        return names;
    }

    /** The profile, with the TLS port that it really has. */
    public Profile profile() {
        return profile.withTlsPort(sockets.tlsPort().orElse(0));
    }

    @Override
    public Optional<SipCore> core() {
        return Optional.of(core);
    }

    @Override
    public Endpoint local() {
        return sockets.local();
    }

    @Override
    public Endpoint advertised(String transport) {
        Endpoint advertise = profile.ss().advertise();
        int own = transport.equals("tls") ? sockets.tlsPort().orElse(local().port()) : local().port();
        boolean mapped = advertise != null
                && advertise.port() != 0
                && transport.equals("tls") == profile.ue().transport().equals("tls");
        return new Endpoint(profile.ss().advertisedHost(), advertise != null && mapped ? advertise.port() : own);
    }

    @Override
    public synchronized void attach(Listener next) {
        shown.clear();
        strangers.set(0);
        current = next;
        if (fault != null) {
            next.broken(fault);
        }
    }

    @Override
    public void drain() {
        wire.drain();
    }

    @Override
    public void detach() {
        current = null;
        wire.endCase();
        core.caseEnded();
    }

    @Override
    public void unread(Packet packet) {
        if (packet.protocol().equals("sip") && isFromClientHost(packet)) {
            core.serve(packet);
        }
    }

    private boolean isFromClientHost(Packet packet) {
        Endpoint address = profile.ue().address();
        return address == null || address.host().equals(packet.from().host());
    }

    @Override
    public void write(Bytes bytes, Network.Link link) {
        wire.write(bytes, link);
    }

    @Override
    public int openMedia(String protocol) {
        return wire.openMedia(protocol);
    }

    @Override
    public void writeMedia(int port, Bytes bytes, Endpoint to) {
        wire.writeMedia(port, bytes, to);
    }

    @Override
    public void flush() {
        wire.flush();
    }

    @Override
    public boolean refuses(Endpoint address) {
        return wire.refuses(address);
    }

    @Override
    public void close() {
        core.close();
        sockets.close();
    }

    /** Empty unless the packet is a request of the network or the response to one. */
    private static String networkBranch(Packet packet) {
        return packet.protocol().equals("sip") && packet.bytes().latin1().contains(SipCore.BRANCH)
                ? SipDecoder.decode(packet.bytes()).branch()
                : "";
    }

    private final class In implements Listener {
        @Override
        public void sending(Packet packet) {
            Listener listener = current;
            if (listener != null && !Stun.is(packet)) {
                shown.add(networkBranch(packet));
                listener.sending(packet);
            }
        }

        @Override
        public void received(Packet packet) {
            if (packet.protocol().equals("sip") && Stun.is(packet)) {
                Stun.answer(packet).ifPresent(answer -> answer(answer, packet.from()));
                return;
            } else if (packet.protocol().equals("sip") && isFromClientHost(packet)) {
                core.notice(packet);
            } else if (packet.protocol().equals("sip") && strangers.incrementAndGet() <= MOST_STRANGERS) {
                core.trouble("SIP came from " + packet.from().host() + ", which is not the host of ue.address.");
            }
            Listener listener;
            synchronized (ServedWire.this) {
                // A case that has not seen a request would take its response for a stray one, and the other way round.
                String branch = networkBranch(packet);
                listener = branch.isEmpty() || shown.contains(branch) ? current : null;
                if (listener == null) {
                    unread(packet);
                    return;
                }
            }
            listener.received(packet);
        }

        private void answer(Bytes bytes, Endpoint to) {
            try {
                wire.write(bytes, new Network.Link("udp", to, to));
            } catch (UncheckedIOException e) {
                core.trouble("A keep-alive from " + to + " could not be answered.");
            }
        }

        @Override
        public void frozen(Runnable work) {
            Optional.ofNullable(current).ifPresentOrElse(listener -> listener.frozen(work), work);
        }

        @Override
        public void trouble(String sentence) {
            Optional.ofNullable(current).ifPresent(listener -> listener.trouble(sentence));
            core.trouble(sentence);
        }

        @Override
        public void broken(String reason) {
            synchronized (ServedWire.this) {
                fault = reason;
                Optional.ofNullable(current).ifPresent(listener -> listener.broken(reason));
            }
        }
    }

    private final class Out implements Outlet {
        @Override
        public Endpoint local() {
            return ServedWire.this.local();
        }

        @Override
        public Endpoint advertised(String transport) {
            return ServedWire.this.advertised(transport);
        }

        @Override
        public void write(Bytes bytes, Hop hop) {
            wire.write(bytes, new Network.Link(hop.transport(), hop.peer(), hop.fallback()));
        }

        @Override
        public void show(Packet packet, boolean fromSs) {
            Optional.ofNullable(current).ifPresent(listener -> listener.shown(packet, fromSs));
        }

        @Override
        public void broken(String reason) {
            Optional.ofNullable(current).ifPresent(listener -> listener.broken(reason));
        }
    }
}
