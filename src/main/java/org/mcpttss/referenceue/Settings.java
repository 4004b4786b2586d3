package org.mcpttss.referenceue;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.offnetwork.DirectMode;

/**
 * How a reference UE is set up.
 *
 * @param sipPort for UDP and TCP; 0 picks a free port
 * @param upperTesterPort 0 picks a free port
 * @param server where every request goes, whatever host its URI names
 * @param transport {@code udp}, {@code tcp} or {@code tls}: the one that requests are sent over
 * @param psi the public service identity of the participating function
 * @param maxCalls how many calls it takes at once; a transfer may add one
 * @param directMode null for a client that works only on the network
 */
public record Settings(
        InetAddress host,
        int sipPort,
        int upperTesterPort,
        InetSocketAddress server,
        String transport,
        String psi,
        String mcpttId,
        String publicId,
        int maxCalls,
        Set<Fault> faults,
        Set<Habit> habits,
        Account account,
        FloorTimers floorTimers,
        @Nullable DirectMode directMode) {

    /** How long the client waits before it repeats a Floor Release, a Floor Request and a Queue Position Request, and for the user to take a floor that was queued for. */
    public record FloorTimers(
            Duration t100, Duration t101, Duration t104, Duration t132, int c100, int c101, int c104) {
        public static final FloorTimers DEFAULT = new FloorTimers(
                Duration.ofSeconds(2), Duration.ofSeconds(2), Duration.ofSeconds(2), Duration.ofSeconds(3), 3, 3, 3);
    }

    /** A UE that does not sign in. */
    public Settings(
            InetAddress host,
            int sipPort,
            int upperTesterPort,
            InetSocketAddress server,
            String transport,
            String psi,
            String mcpttId,
            String publicId,
            int maxCalls,
            Set<Fault> faults,
            Set<Habit> habits) {
        this(
                host,
                sipPort,
                upperTesterPort,
                server,
                transport,
                psi,
                mcpttId,
                publicId,
                maxCalls,
                faults,
                habits,
                Account.NONE,
                FloorTimers.DEFAULT,
                null);
    }

    public Settings {
        if (!Set.of("udp", "tcp", "tls").contains(transport.toLowerCase(Locale.ROOT))) {
            throw new IllegalArgumentException("the transport must be udp, tcp or tls, not " + transport);
        }
        if (server.isUnresolved()) {
            throw new IllegalArgumentException("the server needs an IP address: " + server.getHostString());
        }
        if (maxCalls < 1) {
            throw new IllegalArgumentException("the UE must take at least one call, not " + maxCalls);
        }
        faults = Set.copyOf(faults);
        habits = Set.copyOf(habits);
    }
}
