package org.mcpttss.port;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcpttss.engine.Event;
import org.mcpttss.engine.Network;
import org.mcpttss.engine.Ports;
import org.mcpttss.engine.Sidelink;
import org.mcpttss.engine.Timeline;
import org.mcpttss.engine.UserRequest;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.port.sip.SipTransactions;
import org.mcpttss.port.socket.SidelinkSockets;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.server.SipCore;
import org.mcpttss.uppertester.UpperTester;

/** The ports of one case against a live UE. */
public final class LivePorts implements Ports, Network {
    /** So many packets reach a case while the client is being reset. More are a flood from the case before. */
    private static final int MOST_DURING_RESET = 64;

    private final Wire wire;
    private final UpperTester tester;
    private final Timeline timeline;
    private final SipTransactions transactions;
    private Consumer<Event> events = event -> {};
    private final AtomicInteger duringReset = new AtomicInteger();
    private volatile boolean resetting = true;

    /** SIP that waits on the timeline. What is left at the end goes to the network: over TCP it comes only once. */
    private final Queue<Packet> queued = new ConcurrentLinkedQueue<>();

    private volatile boolean closed;
    private final Requests requests;
    private Wire.@Nullable Listener listener;
    private @Nullable SidelinkSockets sidelink;

    public LivePorts(Wire wire, UpperTester tester, Timeline timeline) {
        this.wire = wire;
        this.tester = tester;
        this.timeline = timeline;
        this.requests = new Requests(wire.core(), tester, timeline);
        this.transactions = new SipTransactions(timeline, wire::write);
    }

    @Override
    public void open(Consumer<Event> engine) {
        events = engine;
        Thread engineThread = Thread.currentThread();
        listener = new Wire.Listener() {
            @Override
            public void sending(Packet packet) {
                post(new Event.Traffic(packet, true));
            }

            @Override
            public void received(Packet packet) {
                if (resetting && duringReset.incrementAndGet() > MOST_DURING_RESET) {
                    wire.unread(packet);
                    return;
                }
                Event event = new Event.Traffic(packet, false);
                if (Thread.currentThread().equals(engineThread)) {
                    post(event);
                    return;
                }
                queued.add(packet);
                try {
                    timeline.offer(() -> {
                        queued.remove(packet);
                        engine.accept(event);
                    });
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
                if (closed) {
                    giveBack();
                }
            }

            @Override
            public void frozen(Runnable work) {
                timeline.frozen(work);
            }

            @Override
            public void shown(Packet packet, boolean fromSs) {
                post(new Event.Traffic(packet, fromSs));
            }

            @Override
            public void broken(String reason) {
                post(new Event.Broken(null, reason));
            }
        };
        wire.attach(listener);
    }

    /** Ends the case from outside, with a clean postamble. */
    public void interrupt(String reason) {
        post(new Event.Stopped(reason));
    }

    private void post(Event event) {
        timeline.post(() -> events.accept(event));
    }

    @Override
    public Optional<Network> network() {
        return Optional.of(this);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Either outcome becomes an event.
    public void ask(UserRequest request) {
        post(new Event.Asked(request.step()));
        requests.ask(request).whenComplete((result, failure) -> {
            if (resetting) {
                // What the client sent before its reset was done belongs to the case before.
                wire.drain();
                resetting = false;
            }
            if (failure != null) {
                post(new Event.Broken(request.step(), String.valueOf(failure.getMessage())));
            } else if (result.equals(Event.Answered.UNSEEN)) {
                post(new Event.Broken(
                        request.step(), "The upper tester replied \"" + result + "\", which is no valid reply."));
            } else {
                post(new Event.Answered(request.step(), result));
            }
        });
    }

    @Override
    public void close() {
        tester.abandon();
        if (sidelink != null) {
            sidelink.close();
        }
        wire.detach();
        closed = true;
        giveBack();
    }

    private void giveBack() {
        for (Packet packet = queued.poll(); packet != null; packet = queued.poll()) {
            wire.unread(packet);
        }
    }

    @Override
    public Endpoint advertised(String transport) {
        return wire.advertised(transport);
    }

    @Override
    public Optional<Binding> binding() {
        // With no registration in the preamble, the profile's address decides.
        return wire.core()
                .filter(core -> core.profile().supports("registration")
                        || core.profile().ue().address() == null)
                .flatMap(SipCore::binding)
                .map(own -> new Binding(
                        own.contact(),
                        new Link(
                                own.hop().transport(),
                                own.hop().peer(),
                                own.hop().fallback()),
                        own.serviceRoute()));
    }

    @Override
    public boolean serve(Packet packet) {
        wire.core().ifPresent(core -> core.serve(packet));
        return wire.core().isPresent();
    }

    @Override
    public Endpoint local() {
        return wire.local();
    }

    @Override
    public void request(SipMessage request, Link link) {
        transactions.request(request, link);
    }

    @Override
    public void responded(SipMessage request, int status) {
        transactions.responded(request, status);
    }

    @Override
    public void requested(long transaction, SipMessage request, Link link) {
        transactions.requested(transaction, request, link);
    }

    @Override
    public void respond(long transaction, SipMessage response) {
        transactions.respond(transaction, response);
    }

    @Override
    public void write(Bytes bytes, Link link) {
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
    public Sidelink sidelink(String host) {
        if (sidelink == null) {
            sidelink = new SidelinkSockets(host, requireNonNull(listener));
        }
        return sidelink;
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
