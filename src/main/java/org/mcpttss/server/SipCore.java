package org.mcpttss.server;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.mcpttss.input.InputException;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.profile.Preamble;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.security.ca.TestCa;

/** The network of one client. It outlives the cases, and one lock guards all its state. Any thread may call it. */
public final class SipCore implements Core, AutoCloseable {
    /** Marks the Via of each request of the network, and so of each response to one. */
    public static final String BRANCH = Transactions.BRANCH;

    private final Profile profile;
    private final Outlet outlet;
    private final TestCa ca;
    private final List<Service> services = new CopyOnWriteArrayList<>();
    private final Clock clock = new Clock(this::guarded);
    private final Waits waits = new Waits(clock);
    private final Subscriber subscriber;
    private final Actions actions;
    private boolean restarted;

    public SipCore(Profile profile, TestCa ca, Outlet outlet) {
        this.profile = profile;
        this.ca = ca;
        this.outlet = outlet;
        subscriber = new Subscriber(profile, outlet, clock, services);
        actions = new Actions(subscriber, outlet, clock, waits, services);
    }

    /** The service is closed with the network. */
    public void add(Service service) {
        services.add(service);
    }

    public List<Service> services() {
        return List.copyOf(services);
    }

    /** A fault in one task must end neither the thread that reads the sockets nor the network. */
    private synchronized void guarded(Runnable task) {
        try {
            task.run();
            waits.review();
        } catch (RuntimeException e) {
            outlet.broken("A fault in the network of mcptt-ss: " + e + ".");
        }
    }

    /** Answers a request that no step answers, or takes the response to a request of the network. */
    public void serve(Packet packet) {
        guarded(() -> subscriber.serve(packet));
    }

    /** Sees each SIP packet, whoever answers it, and so learns of a new connection. */
    public void notice(Packet packet) {
        if (subscriber.registrar.isOnNewFlow(packet)) {
            guarded(() -> subscriber.registrar.follow(new Incoming(SipDecoder.decode(packet.bytes()), packet)));
        }
    }

    public Optional<Binding> binding() {
        return subscriber.registrar.binding();
    }

    /** Carries out a {@code network} step. The result fails if the step itself is wrong. */
    public synchronized CompletableFuture<String> act(String action, Map<String, Object> args) {
        try {
            return actions.act(action, args);
        } catch (IllegalArgumentException | InputException e) {
            return CompletableFuture.failedFuture(
                    new IOException("The network cannot do " + action + ": " + e.getMessage() + "."));
        }
    }

    /** Whether the client has done all that its preamble asks. */
    public synchronized boolean attached() {
        return subscriber.attached();
    }

    /** Whether the client has de-registered, and has not registered since. */
    public synchronized boolean signedOut() {
        return subscriber.signedOut;
    }

    /** Whether there is no sign of a sign-in. */
    public synchronized boolean silent() {
        return actions.silent();
    }

    /** True once, and only if the client has never registered with this network. */
    public synchronized boolean mayRestart() {
        boolean first = !restarted && subscriber.registrations == 0;
        restarted = true;
        return first;
    }

    /** How far the client has come, as a clause for an operator. */
    public synchronized String status() {
        String state = binding().map(own -> "registered from " + own.hop()).orElse("not registered");
        if (profile.ue().preamble() == Preamble.NONE) {
            return binding().isPresent() ? state : "the profile asks for no registration";
        }
        return subscriber.attached()
                ? state + (profile.supports("authorisation") ? ", authorised" : "")
                : state + "; waiting for " + subscriber.milestones(false) + "." + subscriber.diagnosis.causes();
    }

    /** The client's process has ended, and its sign-in with it. */
    public void clientEnded() {
        guarded(() -> subscriber.registrar.unbind(true));
    }

    /** Undoes what the case has changed. */
    public void caseEnded() {
        guarded(() -> {
            waits.clear();
            actions.restore();
            subscriber.diagnosis.forgive();
        });
    }

    @Override
    public Profile profile() {
        return profile;
    }

    @Override
    public Endpoint local() {
        return outlet.local();
    }

    @Override
    public TestCa ca() {
        return ca;
    }

    @Override
    public void show(Packet packet, boolean fromSs) {
        outlet.show(packet, fromSs);
    }

    @Override
    public void changed() {
        clock.after(Duration.ZERO, subscriber.subscriptions::changed);
    }

    @Override
    public void trouble(String sentence) {
        clock.after(Duration.ZERO, () -> subscriber.diagnosis.note(sentence));
    }

    @Override
    public CompletableFuture<String> await(Duration limit, Supplier<Optional<String>> missing) {
        CompletableFuture<String> result = new CompletableFuture<>();
        clock.after(Duration.ZERO, () -> waits.add(limit, missing, result));
        return result;
    }

    @Override
    public void close() {
        clock.close();
        services.forEach(Service::close);
    }
}
