package org.mcpttss.server;

import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Field;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.message.sip.SipWriter;
import org.mcpttss.profile.Preamble;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.Packet;
import org.mcpttss.server.auth.Authenticator;
import org.mcpttss.server.auth.Credentials;

/** Keeps the client's one binding (RFC 3261 10.3, TS 24.229 5.4.1). */
final class Registrar {
    private static final long LONGEST = 600_000;
    private static final long USUAL = 3600;

    /** Hears what becomes of the registration. */
    interface Listener {
        /** A REGISTER has made or refreshed the binding. */
        void bound(Incoming register, @Nullable Binding before, Binding now);

        /** The binding is gone. */
        void unbound(boolean byClient);
    }

    private final Profile profile;
    private final Transactions transactions;
    private final Clock clock;
    private final Diagnosis diagnosis;
    private final Listener listener;

    /** A client whose preamble has no registration may still register: anyone is accepted then. */
    private final @Nullable Authenticator authenticator;

    private volatile @Nullable Binding binding;
    private Clock.@Nullable Alarm expiry;
    private long longest = LONGEST;
    private boolean refusing;

    Registrar(Profile profile, Transactions transactions, Clock clock, Diagnosis diagnosis, Listener listener) {
        this.profile = profile;
        this.transactions = transactions;
        this.clock = clock;
        this.diagnosis = diagnosis;
        this.listener = listener;
        authenticator =
                profile.ue().preamble() == Preamble.NONE ? null : new Authenticator(profile, new SecureRandom());
    }

    /** Any thread may ask. */
    Optional<Binding> binding() {
        return Optional.ofNullable(binding);
    }

    void register(Incoming request) {
        if (authenticator == null) {
            accept(request);
        } else if (request.lists("Require", "sec-agree") || request.lists("Proxy-Require", "sec-agree")) {
            diagnosis.refused(
                    "The client insists on IPsec (sec-agree), which mcptt-ss does not offer: switch IPsec off in its IMS settings, or use TLS.");
            transactions.answer(request, transactions.response(request, 420).header("Unsupported", "sec-agree"));
        } else if (!isOwn(request)) {
            diagnosis.refused(
                    "A REGISTER was for " + Text.quoted(request.sip().value("To")) + ", which is not ue.public-id.");
            transactions.answer(request, 403, "");
        } else {
            // With auth-int the digest covers the body as it was sent, protection included.
            Packet packet = request.packet();
            authenticate(
                    request,
                    authenticator.check(packet.seal() == null ? request.sip() : SipDecoder.decode(packet.onWire())));
        }
    }

    /** A handset may register an identity made from its IMSI, and is then known by its private identity. */
    private boolean isOwn(Incoming request) {
        return request.names("To", profile.ue().publicId())
                || Credentials.of(request.sip(), profile.ss().realm())
                        .filter(given ->
                                given.get("username").equals(profile.ue().auth().user()))
                        .isPresent();
    }

    private void authenticate(Incoming request, Authenticator.Outcome outcome) {
        if (outcome instanceof Authenticator.Outcome.Challenged challenge) {
            diagnosis.challenged(request);
            transactions.answer(
                    request, transactions.response(request, 401).header("WWW-Authenticate", challenge.header()));
        } else if (outcome instanceof Authenticator.Outcome.Refused refusal) {
            diagnosis.refused(refusal.reason());
            refuse(request);
        } else if (refusing) {
            diagnosis.refused("The case had the registrar refuse the client's credentials.");
            refuse(request);
        } else {
            accept(request);
        }
    }

    private void refuse(Incoming request) {
        transactions.answer(request, 403, "");
        // The client takes a refused refresh for the end of its registration.
        if (binding().filter(own -> own.callId().equals(request.sip().callId())).isPresent()) {
            unbind(false);
        }
    }

    private void accept(Incoming request) {
        Binding before = binding;
        Binding now = before;
        Field renewed = null;
        SipWriter ok = transactions.response(request, 200);
        List<Field> contacts = request.sip().root().all("Contact");
        for (Field contact : contacts) {
            long seconds = Math.min(
                    Math.min(longest, profile.longestExpiry()),
                    Incoming.seconds(contact.valueOf(";expires"), request.expires(USUAL)));
            if (seconds == 0) {
                now = now != null && (contact.value().equals("*") || isSame(now, contact)) ? null : now;
            } else if (SipUri.isUri(contact.value())) {
                ok.header("Contact", granted(request, contact, seconds));
                if (isOwn(request) && !isForAnotherService(contact)) {
                    now = bind(request, contact, seconds);
                    renewed = contact;
                }
            }
        }
        if (now != null) {
            describe(ok, request, now, renewed);
        }
        transactions.answer(request, ok);
        if (now != null && renewed != null) {
            hold(now);
            listener.bound(request, before, now);
        } else if (now == null && before != null && isOwn(request)) {
            unbind(true);
        }
    }

    private void describe(SipWriter ok, Incoming request, Binding now, @Nullable Field renewed) {
        if (renewed == null) {
            ok.header("Contact", "<" + now.contact() + ">;expires=" + now.secondsLeft());
        } else if (renewed.first(";reg-id").isPresent() && request.lists("Supported", "outbound")) {
            ok.header("Require", "outbound");
        }
        if (request.lists("Supported", "path")) {
            ok.header("Path", "<" + transactions.uri("term", now.hop().transport()) + ";lr>");
        }
        now.serviceRoute().forEach(uri -> ok.header("Service-Route", "<" + uri + ">"));
        ok.header("P-Associated-URI", "<" + profile.ue().publicId() + ">");
    }

    private static String granted(Incoming request, Field contact, long seconds) {
        return contact.children().stream()
                .filter(parameter -> !parameter.name().equals(";expires"))
                .map(parameter -> ";" + request.sip().message().written(parameter))
                .collect(Collectors.joining("", "<" + contact.value() + ">", ";expires=" + seconds));
    }

    private Binding bind(Incoming request, Field contact, long seconds) {
        Hop hop = request.towards(contact, profile.ue().transport().equals("udp"));
        return new Binding(
                request.sip().value("To"),
                contact.value(),
                contact.valueOf(";+sip.instance"),
                request.sip().callId(),
                hasTags(contact, "mcptt"),
                hop,
                authenticator == null ? List.of() : List.of(transactions.uri("orig", hop.transport()) + ";lr"),
                Instant.now().plusSeconds(seconds));
    }

    private static boolean isSame(Binding own, Field contact) {
        return SipUri.equivalent(own.contact(), contact.value())
                || (!own.instance().isEmpty() && own.instance().equals(contact.valueOf(";+sip.instance")));
    }

    /** A second contact, for MCData or MCVideo alone, must not take the place of MCPTT's. */
    private boolean isForAnotherService(Field contact) {
        return !hasTags(contact, "mcptt")
                && (hasTags(contact, "mcdata") || hasTags(contact, "mcvideo"))
                && binding().filter(own -> !isSame(own, contact)).isPresent();
    }

    private static boolean hasTags(Field contact, String service) {
        return contact.children().stream()
                .anyMatch(tag -> tag.name().startsWith(";+g.3gpp." + service)
                        || tag.value().contains(".icsi." + service));
    }

    private void hold(Binding now) {
        binding = now;
        if (expiry != null) {
            expiry.cancel();
        }
        expiry = clock.after(Duration.between(Instant.now(), now.until()), () -> {
            diagnosis.note("The registration ran out without a refresh.");
            unbind(false);
        });
    }

    void unbind(boolean byClient) {
        binding = null;
        if (expiry != null) {
            expiry.cancel();
        }
        if (authenticator != null) {
            authenticator.forget();
        }
        listener.unbound(byClient);
    }

    /** Whether a packet comes from the client's host on another flow than the one that requests to it take. */
    boolean isOnNewFlow(Packet packet) {
        return binding()
                .map(Binding::hop)
                .filter(hop -> hop.reliable() && hop.transport().equals(packet.transport()))
                .filter(hop -> hop.peer().host().equals(packet.from().host())
                        && !hop.peer().equals(packet.from()))
                .isPresent();
    }

    /** A client that has reconnected is reached on its new connection. */
    void follow(Incoming request) {
        Binding own = binding;
        if (own != null
                && request.names("From", profile.ue().publicId())
                && !request.sip().is("REGISTER")) {
            binding = own.moved(
                    new Hop(
                            own.hop().transport(),
                            request.packet().from(),
                            own.hop().fallback()),
                    own.until());
        }
    }

    /** No later registration gets more than these seconds. */
    void limit(long seconds) {
        longest = seconds;
    }

    void shorten(long seconds) {
        limit(seconds);
        binding().ifPresent(own -> hold(own.moved(own.hop(), Instant.now().plusSeconds(seconds))));
    }

    void spoilChallenge(Authenticator.@Nullable Flaw flaw) {
        if (authenticator != null) {
            authenticator.spoilNext(flaw);
        }
    }

    void refuseCredentials() {
        refusing = true;
    }

    void restore() {
        longest = LONGEST;
        refusing = false;
        spoilChallenge(null);
    }
}
