package org.mcpttss.referenceue.offnetwork;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;

/**
 * How the client is configured for use with no network.
 *
 * @param own its address on the link, with the port of MONP
 * @param others where it finds any other user, since it has no discovery
 * @param timers by their names in lower case, such as tfg1
 */
public record DirectMode(
        InetSocketAddress own,
        InetAddress others,
        String group,
        InetAddress groupAddress,
        Map<String, Duration> timers,
        Map<String, Integer> counters) {

    Duration timer(String name) {
        return requireNonNull(timers.get(name), name);
    }

    int counter(String name) {
        return requireNonNull(counters.get(name), name);
    }
}
