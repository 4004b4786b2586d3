package org.mcpttss.referenceue.signin;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.sip.header.ContactHeader;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.Account;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.SignInFault;
import org.mcpttss.referenceue.Subscription;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.referenceue.net.EventLoop;
import org.mcpttss.referenceue.net.LongExpires;
import org.mcpttss.referenceue.net.Sip;

/** One IMS registration (TS 24.229 5.1.1): it is made, refreshed, watched by the reg event, and ended. */
final class Registration {
    private static final long WANTED = 600_000;
    private static final int MOST_ATTEMPTS = 4;

    /** Hears what becomes of the registration. */
    interface Listener {
        void registered();

        /** The network has ended it, and wants a new one. */
        void deactivated();

        void lost();
    }

    private final Client client;
    private final Credentials credentials;
    private final Listener listener;
    private final Supplier<Optional<Part>> body;
    private final String callId = Sip.token() + Sip.token();
    private final String tag = Sip.token();
    private long sequence;
    private long wanted = WANTED;
    private boolean registered;
    private boolean stopped;
    private EventLoop.@Nullable Timer refresh;
    private @Nullable Subscription watch;

    /** The body is that of a service authorisation, if REGISTER is to carry it. */
    Registration(Client client, Credentials credentials, Supplier<Optional<Part>> body, Listener listener) {
        this.client = client;
        this.credentials = credentials;
        this.body = body;
        this.listener = listener;
    }

    void start() {
        credentials.forgetChallenge();
        register();
    }

    private void register() {
        send(wanted, 1, this::onOutcome);
    }

    /** De-registers, and then runs the task whatever the answer was. */
    void end(Runnable then) {
        boolean was = registered;
        stop();
        if (was) {
            send(0, 1, response -> then.run());
        } else {
            then.run();
        }
    }

    /** Ends it without a word to the network. */
    void stop() {
        stopped = true;
        registered = false;
        client.sip().preloadRoute(List.of());
        if (refresh != null) {
            refresh.cancel();
        }
        if (watch != null) {
            watch.forget();
        }
    }

    private void send(long seconds, int attempt, Consumer<Response> outcome) {
        client.sip().send(client.sip().lasting(request(seconds, attempt)), response -> {
            int status = response.getStatusCode();
            if (status < Response.OK || (stopped && seconds > 0)) {
                return;
            }
            Optional<Long> least = Sip.header(response, "Min-Expires").flatMap(Sip::seconds);
            if (status == Response.UNAUTHORIZED && answers(response, attempt)) {
                send(seconds, attempt + 1, outcome);
            } else if (status == Response.INTERVAL_TOO_BRIEF && least.orElse(0L) > seconds) {
                wanted = least.orElseThrow();
                register();
            } else {
                outcome.accept(response);
            }
        });
    }

    /** A second challenge to one REGISTER means a wrong password, unless it says otherwise. */
    private boolean answers(Response challenge, int attempt) {
        return switch (credentials.take(challenge)) {
            case NEW -> attempt == 1;
            case REPEAT -> attempt < MOST_ATTEMPTS;
            case UNANSWERABLE -> false;
        };
    }

    private Request request(long seconds, int attempt) {
        String user = client.settings().publicId();
        String uri = "sip:" + client.settings().account().domain();
        Request register = client.sip().request(Request.REGISTER, user, uri);
        Sip.set(register, "From", "<" + user + ">;tag=" + tag);
        Sip.set(register, "To", "<" + user + ">");
        Sip.set(register, "Call-ID", callId);
        Sip.set(register, "CSeq", ++sequence + " REGISTER");
        String tags = client.has(SignInFault.NO_FEATURE_TAGS) ? "" : ";" + Client.MCPTT_TAG + ";" + Client.ICSI_TAG;
        Sip.add(
                register,
                "Contact",
                "<" + client.sip().contactUri() + ">;+sip.instance=\"<" + client.clientId() + ">\"" + tags + ";audio");
        register.setHeader(new LongExpires(seconds));
        Sip.add(register, "Supported", "path");
        Sip.add(register, "Allow", Client.ALLOW);
        // The token stays out of a REGISTER that is sure to be challenged.
        boolean trusted =
                attempt > 1 || registered || client.settings().account().secret() instanceof Account.Secret.None;
        if (seconds > 0 && trusted) {
            body.get().ifPresent(part -> part.putIn(register));
        }
        return register;
    }

    private void onOutcome(Response response) {
        long granted = Sip.isSuccess(response) ? granted(response) : 0;
        if (granted == 0) {
            stop();
            listener.lost();
            return;
        }
        client.sip()
                .preloadRoute(
                        client.has(SignInFault.IGNORE_SERVICE_ROUTE)
                                ? List.of()
                                : Sip.values(response, "Service-Route"));
        refreshWithin(granted);
        if (!registered) {
            registered = true;
            Request subscribe = client.sip()
                    .request(
                            Request.SUBSCRIBE,
                            client.settings().publicId(),
                            client.settings().publicId());
            Sip.add(subscribe, "Accept", "application/reginfo+xml");
            watch = new Subscription(client, client.sip().lasting(subscribe), "reg", WANTED, this::onNotify)
                    .start(answer -> {});
            listener.registered();
        }
    }

    private long granted(Response ok) {
        for (Iterator<?> contacts = ok.getHeaders(ContactHeader.NAME); contacts.hasNext(); ) {
            if (contacts.next() instanceof ContactHeader contact
                    && isOwn(contact.getAddress().getURI().toString())
                    && contact.getParameter("expires") != null) {
                return Sip.seconds(contact.getParameter("expires")).orElse(0L);
            }
        }
        return Sip.expires(ok).orElse(wanted);
    }

    private boolean isOwn(String contact) {
        return Sip.bare(contact).equalsIgnoreCase(Sip.bare(client.sip().contactUri()));
    }

    private void refreshWithin(long seconds) {
        if (refresh != null) {
            refresh.cancel();
        }
        if (!client.has(SignInFault.NO_REREGISTRATION)) {
            refresh = client.loop().after(Sip.refreshTime(seconds), this::register);
        }
    }

    /** TS 24.229 5.1.1.5.2 and 5.1.1.7. */
    private void onNotify(Request notify) {
        Tag.of(notify, "application/reginfo+xml").stream()
                .flatMap(state -> state.all("contact").stream())
                .filter(contact -> isOwn(contact.text("uri").orElse("")))
                .findFirst()
                .ifPresent(this::onContactState);
    }

    private void onContactState(Tag contact) {
        String event = contact.attribute("event");
        if (event.equals("shortened")) {
            Sip.seconds(contact.attribute("expires")).ifPresent(this::refreshWithin);
        } else if (contact.attribute("state").equals("terminated") && !client.has(SignInFault.IGNORE_DEREGISTRATION)) {
            stop();
            if (event.equals("deactivated")) {
                listener.deactivated();
            } else {
                listener.lost();
            }
        }
    }
}
