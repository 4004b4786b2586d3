package org.mcpttss.server.web;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Values that are handed out under a random name and wait a while for it to come back. */
final class Tickets<T> {
    private static final int MOST = 100;
    private static final Duration LIFETIME = Duration.ofMinutes(10);

    private final InstantSource clock;
    private final Map<String, Ticket<T>> open = new LinkedHashMap<>();

    private record Ticket<T>(T value, Instant end) {}

    Tickets(InstantSource clock) {
        this.clock = clock;
    }

    synchronized String issue(T value) {
        String name = UUID.randomUUID().toString();
        open.put(name, new Ticket<>(value, clock.instant().plus(LIFETIME)));
        if (open.size() > MOST) {
            open.remove(open.keySet().iterator().next());
        }
        return name;
    }

    synchronized Optional<T> find(String name) {
        return Optional.ofNullable(open.get(name))
                .filter(ticket -> clock.instant().isBefore(ticket.end()))
                .map(Ticket::value);
    }

    /** Each can be redeemed once. */
    synchronized Optional<T> redeem(String name) {
        Optional<T> value = find(name);
        open.remove(name);
        return value;
    }

    /** The name that was issued last and is still open, or an empty one. */
    synchronized String newest() {
        return open.keySet().stream().reduce("", (older, newer) -> newer);
    }
}
