package org.mcpttss.server;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.mime.Body;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.profile.Profile;

/** The notifier of every subscription that no step of a case holds (RFC 6665). */
final class Subscriptions {
    private static final int MOST = 32;

    /** JAIN-SIP drops a NOTIFY whose expires is no int. These seconds fit one even as milliseconds. */
    private static final long LONGEST_STATED = 2_000_000;

    /** One dialog. Its NOTIFYs go one at a time, so that none overtakes another. */
    private static final class Subscription {
        final Service.Feed feed;
        final String tag;
        final Queue<Runnable> unsent = new ArrayDeque<>();
        Incoming subscribe;
        Field contact;
        Instant until = Instant.EPOCH;
        Clock.@Nullable Alarm expiry;
        long sequence;

        Subscription(Incoming subscribe, Field contact, Service.Feed feed, String tag) {
            this.subscribe = subscribe;
            this.contact = contact;
            this.feed = feed;
            this.tag = tag;
        }
    }

    private final Profile profile;
    private final Transactions transactions;
    private final Clock clock;
    private final Supplier<Optional<Binding>> binding;

    private final Map<String, Subscription> byTag = new LinkedHashMap<>();

    Subscriptions(Profile profile, Transactions transactions, Clock clock, Supplier<Optional<Binding>> binding) {
        this.profile = profile;
        this.transactions = transactions;
        this.clock = clock;
        this.binding = binding;
    }

    void open(Incoming request, Service.Feed feed) {
        Field contact = contact(request).orElse(null);
        if (contact == null) {
            transactions.answer(request, 400, "SUBSCRIBE needs a Contact");
            return;
        }
        if (byTag.size() == MOST) {
            forget(byTag.values().iterator().next());
        }
        Subscription subscription = new Subscription(request, contact, feed, transactions.token());
        byTag.put(subscription.tag, subscription);
        grant(subscription);
    }

    /** Takes a SUBSCRIBE inside a dialog. */
    void refresh(Incoming request) {
        Subscription subscription = byTag.get(request.sip().toTag());
        if (subscription == null) {
            transactions.answer(request, 481, "");
        } else {
            subscription.subscribe = request;
            subscription.contact = contact(request).orElse(subscription.contact);
            grant(subscription);
        }
    }

    private static Optional<Field> contact(Incoming request) {
        return request.sip().root().first("Contact").filter(contact -> SipUri.isUri(contact.value()));
    }

    private void grant(Subscription subscription) {
        Incoming request = subscription.subscribe;
        long seconds = Math.min(profile.longestExpiry(), request.expires(3600));
        subscription.until = Instant.now().plusSeconds(seconds);
        transactions.answer(
                request,
                request.response(200, subscription.tag)
                        .header("Expires", String.valueOf(seconds))
                        .header("Contact", own(hop(subscription))));
        if (subscription.expiry != null) {
            subscription.expiry.cancel();
        }
        subscription.expiry = clock.after(
                Duration.ofSeconds(seconds), () -> notify(subscription, Optional.empty(), "timeout", status -> {}));
        notify(subscription, subscription.feed.next(request.sip()), seconds == 0 ? "timeout" : "", status -> {});
    }

    /** Sends each subscription its news, if it has any. */
    void changed() {
        for (Subscription subscription : List.copyOf(byTag.values())) {
            subscription.feed.next(null).ifPresent(news -> notify(subscription, Optional.of(news), "", status -> {}));
        }
    }

    /**
     * Tells the newest subscription to the reg event what the network has done.
     *
     * @param reason ends the subscription, unless it is empty
     * @return false if there is none
     */
    boolean announce(String event, String reason, IntConsumer outcome) {
        Optional<Subscription> newest = byTag.values().stream()
                .filter(one -> one.feed instanceof RegInfo)
                .reduce((older, newer) -> newer);
        newest.ifPresent(one -> notify(one, Optional.of(((RegInfo) one.feed).after(event)), reason, outcome));
        return newest.isPresent();
    }

    boolean watchesRegistration() {
        return byTag.values().stream().anyMatch(one -> one.feed instanceof RegInfo);
    }

    private void notify(Subscription subscription, Optional<Body> body, String reason, IntConsumer outcome) {
        if (!reason.isEmpty()) {
            forget(subscription);
        }
        if (subscription.unsent.size() == MOST) {
            forget(subscription);
            return;
        }
        subscription.unsent.add(() -> {
            Hop hop = hop(subscription);
            transactions.send(request(subscription, hop, body, reason), hop, status -> {
                outcome.accept(status);
                subscription.unsent.remove();
                if (status == 481 || status == 408) {
                    forget(subscription);
                } else if (!subscription.unsent.isEmpty()) {
                    subscription.unsent.element().run();
                }
            });
        });
        if (subscription.unsent.size() == 1) {
            subscription.unsent.element().run();
        }
    }

    private SipMessage request(Subscription subscription, Hop hop, Optional<Body> body, String reason) {
        SipMessage subscribe = subscription.subscribe.sip();
        long left =
                Math.max(1, (Duration.between(Instant.now(), subscription.until).toMillis() + 500) / 1000);
        String id = subscribe.piece("Event", ";id");
        String target = subscribe.value("To");
        return transactions
                .request("NOTIFY", subscription.contact.value(), hop)
                .header("From", "<" + target + ">;tag=" + subscription.tag)
                .headers("To", subscribe.written("From"))
                .header("Call-ID", subscribe.callId())
                .header("CSeq", ++subscription.sequence + " NOTIFY")
                .header("Contact", own(hop))
                .header("P-Asserted-Identity", "<" + target + ">")
                .header("Event", subscribe.value("Event") + (id.isEmpty() ? "" : ";id=" + id))
                .header(
                        "Subscription-State",
                        reason.isEmpty()
                                ? "active;expires=" + Math.min(left, LONGEST_STATED)
                                : "terminated;reason=" + reason)
                .finish(body.map(Subscriptions::row).stream().toList(), null);
    }

    private static Assignment row(Body body) {
        PartType type = Stream.of(PartType.values())
                .filter(known -> known.mediaType().equals(body.contentType()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("a NOTIFY cannot carry " + body.contentType()));
        return new Assignment(FieldPath.parse(type.field()), body.content());
    }

    private String own(Hop hop) {
        return "<" + transactions.uri("notifier", hop.transport()) + ">";
    }

    private Hop hop(Subscription subscription) {
        return binding.get()
                .map(Binding::hop)
                .filter(hop -> hop.peer()
                        .host()
                        .equals(subscription.subscribe.packet().from().host()))
                .orElseGet(() -> subscription.subscribe.towards(
                        subscription.contact, profile.ue().transport().equals("udp")));
    }

    private void forget(Subscription subscription) {
        byTag.remove(subscription.tag);
        if (subscription.expiry != null) {
            subscription.expiry.cancel();
        }
    }

    /** The client has gone, and would answer no last NOTIFY. */
    void clear() {
        List.copyOf(byTag.values()).forEach(this::forget);
    }
}
