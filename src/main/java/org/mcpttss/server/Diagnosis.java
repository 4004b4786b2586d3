package org.mcpttss.server;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.Packet;

/** Remembers what has come from the client, so that a sign-in that stalls can be explained. */
final class Diagnosis {
    private static final int MOST_NOTES = 3;

    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> arrived = new LinkedHashSet<>();
    private String unansweredChallenge = "";
    private @Nullable Instant refused;

    void arrived(Packet packet, SipMessage sip) {
        if (!sip.isReadable()) {
            note("Bytes that are not SIP came from " + packet.from().host() + ".");
        } else if (sip.isRequest() && arrived.size() < 2 * MOST_NOTES) {
            arrived.add(Text.excerpt(sip.method()) + " from " + packet.from().host() + " over "
                    + packet.transport().toUpperCase(Locale.ROOT));
        }
    }

    void challenged(Incoming register) {
        unansweredChallenge = register.sip().root().first("Security-Client").isPresent()
                ? "The client did not answer the challenge. It offers IPsec (Security-Client), which mcptt-ss does not: switch IPsec off in its IMS settings, or use TLS."
                : "The client did not answer the challenge: check that it has credentials for ss.realm, and knows the scheme and algorithm under ue.auth.";
    }

    /** The network has said no, so that waiting long for the client is of little use. */
    void refused(String sentence) {
        unansweredChallenge = "";
        refused = Instant.now();
        note(sentence);
    }

    void note(String sentence) {
        notes.remove(sentence);
        if (notes.size() == MOST_NOTES) {
            notes.remove(notes.iterator().next());
        }
        notes.add(sentence);
    }

    /** The client has got further. */
    void progressed() {
        unansweredChallenge = "";
        refused = null;
    }

    /** A sign-in has ended; the next has its own story. */
    void clear() {
        progressed();
        notes.clear();
        arrived.clear();
    }

    /** Keeps the causes, which may still explain the next case's wait, but gives the client its full time again. */
    void forgive() {
        refused = null;
    }

    boolean refusedBefore(Instant time) {
        return refused != null && refused.isBefore(time);
    }

    /** Whether the client stands refused for what may be a mistake in the profile. Such a cause names the key. */
    boolean doubtsProfile() {
        return refused != null
                && notes.stream()
                        .anyMatch(note -> Stream.of("ue.auth.", "ss.realm", "ue.public-id")
                                .anyMatch(note::contains));
    }

    boolean silent() {
        return arrived.isEmpty() && notes.isEmpty();
    }

    /** The likely causes, each sentence after a blank. */
    String causes() {
        return Stream.concat(notes.stream(), Stream.of(unansweredChallenge))
                .filter(cause -> !cause.isEmpty())
                .map(cause -> " " + cause)
                .collect(Collectors.joining());
    }

    /** The same after what SIP has arrived. */
    String story(Profile profile, Outlet outlet) {
        if (!arrived.isEmpty()) {
            return " Requests seen: " + String.join(", ", arrived) + "." + causes();
        }
        String ports = " No SIP request came to " + outlet.advertised("udp") + " (UDP, TCP)"
                + (profile.ss().tlsPort() == null ? "" : " or " + outlet.advertised("tls") + " (TLS)") + ".";
        if (!causes().isEmpty()) {
            return ports + causes();
        }
        return ports
                + " Check that the client runs, has this address as its proxy, and is not still registered from an earlier run."
                + (profile.ss().sip().address().isLoopbackAddress()
                        ? " A client on another machine cannot reach loopback: set ss.host."
                        : " Check the firewall too.");
    }
}
