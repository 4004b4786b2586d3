package org.mcpttss.server;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.profile.Preamble;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Packet;

/** All that the network knows of its one client, and the way of each request to the part that answers it. */
final class Subscriber implements Registrar.Listener {
    final Profile profile;
    final Diagnosis diagnosis = new Diagnosis();
    final Transactions transactions;
    final Registrar registrar;
    final Authorisation authorisation;
    final Subscriptions subscriptions;
    private final Presence presence;
    private final List<Service> services;

    /** How many REGISTERs have made or refreshed the binding. */
    long registrations;

    /** Whether the client's last word was its de-registration. */
    boolean signedOut;

    Subscriber(Profile profile, Outlet outlet, Clock clock, List<Service> services) {
        this.profile = profile;
        this.services = services;
        transactions = new Transactions(outlet, clock);
        registrar = new Registrar(profile, transactions, clock, diagnosis, this);
        authorisation = new Authorisation(profile, transactions, diagnosis, services);
        subscriptions = new Subscriptions(profile, transactions, clock, registrar::binding);
        presence = new Presence(profile);
    }

    void serve(Packet packet) {
        if (SipDecoder.isKeepAlive(packet.bytes())) {
            // RFC 5626 4.4.1: a ping on a stream gets a pong.
            if (!packet.transport().equals("udp") && packet.bytes().startsWith("\r\n\r\n")) {
                transactions.write(Bytes.utf8("\r\n"), new Hop(packet.transport(), packet.from(), packet.from()));
            }
            return;
        }
        SipMessage sip = SipDecoder.decode(packet.bytes());
        Incoming request = new Incoming(sip, packet);
        diagnosis.arrived(packet, sip);
        if (sip.isResponse()) {
            transactions.responded(sip);
        } else if (sip.isRequest() && !sip.is("ACK") && !transactions.repeat(request)) {
            answer(request);
        }
    }

    private void answer(Incoming request) {
        SipMessage sip = request.sip();
        if (Stream.of("Via", "From", "To", "Call-ID")
                        .anyMatch(name -> sip.value(name).isEmpty())
                || sip.sequence() < 0) {
            diagnosis.refused("The client's " + sip.kind() + " lacks one of Via, From, To, Call-ID and CSeq.");
            transactions.answer(request, 400, "");
            return;
        }
        switch (sip.method()) {
            case "REGISTER" -> registrar.register(request);
            case "PUBLISH" -> publish(request);
            case "SUBSCRIBE" -> subscribe(request);
            case "OPTIONS", "MESSAGE", "BYE", "CANCEL" -> transactions.answer(request, 200, "");
            default -> transactions.answer(request, sip.toTag().isEmpty() ? 480 : 481, "");
        }
    }

    private void publish(Incoming request) {
        if (request.event().equals("poc-settings")
                && Background.service(request.sip()).equals("mcptt")) {
            authorisation.publish(request, isFromBinding(request));
        } else {
            // Any entity tag will do: a step of some case may have issued it.
            long seconds = Math.min(profile.longestExpiry(), request.expires(3600));
            transactions.answer(
                    request,
                    transactions
                            .response(request, 200)
                            .header("Expires", String.valueOf(seconds))
                            .header("SIP-ETag", transactions.token()));
            if (request.event().equals("presence")) {
                presence.publish(request);
            }
        }
        subscriptions.changed();
    }

    private boolean isFromBinding(Incoming request) {
        return registrar
                .binding()
                .filter(own ->
                        own.hop().peer().host().equals(request.packet().from().host()))
                .isPresent();
    }

    private void subscribe(Incoming request) {
        if (!request.sip().toTag().isEmpty()) {
            subscriptions.refresh(request);
            return;
        }
        Service.Admission admission = profile.ue().preamble() != Preamble.NONE && !isFromBinding(request)
                ? new Service.Admission.Refused(403, "not registered")
                : services.stream()
                        .flatMap(service -> service.subscribe(request.event(), request.sip()).stream())
                        .findFirst()
                        .orElseGet(() -> admit(request));
        if (admission instanceof Service.Admission.Accepted accepted) {
            subscriptions.open(request, accepted.feed());
        } else if (admission instanceof Service.Admission.Refused refused) {
            transactions.answer(request, refused.status(), refused.warning());
        }
    }

    private Service.Admission admit(Incoming request) {
        return switch (request.event()) {
            case "reg" ->
                new Service.Admission.Accepted(
                        new RegInfo(registrar, profile.ue().publicId()));
            case "presence" -> new Service.Admission.Accepted(presence.feed(request.sip()));
            case "poc-settings" -> new Service.Admission.Accepted(authorisation.feed());
            default -> new Service.Admission.Refused(489, "");
        };
    }

    @Override
    public void bound(Incoming register, @Nullable Binding before, Binding now) {
        registrations++;
        signedOut = false;
        diagnosis.progressed();
        if (before != null && before.mcptt() && !now.mcptt()) {
            authorisation.logOff();
        } else {
            authorisation.registered(register.sip());
        }
    }

    @Override
    public void unbound(boolean byClient) {
        authorisation.logOff();
        subscriptions.clear();
        presence.clear();
        signedOut = byClient;
        if (byClient) {
            diagnosis.clear();
            services.forEach(Service::signedOut);
        }
    }

    /** What the profile's preamble asks of the client. */
    List<Service.Milestone> milestones() {
        List<Service.Milestone> all = new ArrayList<>();
        all.add(new Service.Milestone("the registration", registrar.binding().isPresent()));
        if (profile.ue().preamble().includes(Preamble.AUTHORISE)) {
            all.add(new Service.Milestone("the service authorisation", authorisation.authorised()));
        }
        services.forEach(service -> all.addAll(service.milestones()));
        return all;
    }

    boolean attached() {
        return milestones().stream().allMatch(Service.Milestone::reached);
    }

    /** The milestones that are, or are not, reached, as a list in words. */
    String milestones(boolean reached) {
        return milestones().stream()
                .filter(one -> one.reached() == reached)
                .map(Service.Milestone::what)
                .collect(Collectors.joining(", "));
    }
}
