package org.mcpttss.server;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * A client's registration.
 *
 * @param identity the To of its REGISTER
 * @param contact a URI
 * @param instance its {@code +sip.instance}, or empty
 * @param mcptt whether the contact has MCPTT's feature tags
 * @param until when it runs out
 */
public record Binding(
        String identity,
        String contact,
        String instance,
        String callId,
        boolean mcptt,
        Hop hop,
        List<String> serviceRoute,
        Instant until) {

    long secondsLeft() {
        return Math.max(1, (Duration.between(Instant.now(), until).toMillis() + 500) / 1000);
    }

    Binding moved(Hop other, Instant end) {
        return new Binding(identity, contact, instance, callId, mcptt, other, serviceRoute, end);
    }
}
