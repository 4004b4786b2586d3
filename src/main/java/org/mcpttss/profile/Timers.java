package org.mcpttss.profile;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;

/**
 * Times that depend on the client.
 *
 * @param reply how long the UE may take over a message
 * @param ringing how long the SS lets a call ring, to see that the UE waits for its cue
 * @param upperTester how long an adapter may take over an action
 * @param signIn how long the client may take over its preamble
 * @param tolerance how far one of the client's floor timers may be off
 * @param transit how long a packet may be on its way between the SS and the client
 * @param floor the client's floor timers: t100, t101, t103, t104 and t132
 * @param counters how often it sends a floor message: c100, c101 and c104
 */
public record Timers(
        Duration reply,
        Duration ringing,
        Duration upperTester,
        Duration signIn,
        Duration tolerance,
        Duration transit,
        Map<String, Duration> floor,
        Map<String, Integer> counters) {
    private static final Map<String, Integer> FLOOR_SECONDS =
            Map.of("t100", 2, "t101", 2, "t103", 5, "t104", 2, "t132", 3);
    private static final List<String> COUNTERS = List.of("c100", "c101", "c104");

    static Timers read(Mapping timers, Mapping counters) {
        List<String> keys =
                new ArrayList<>(List.of("reply", "ringing", "upper-tester", "sign-in", "tolerance", "transit"));
        keys.addAll(FLOOR_SECONDS.keySet());
        timers.only(keys);
        counters.only(COUNTERS);
        Map<String, Duration> floor = new TreeMap<>();
        FLOOR_SECONDS.forEach((key, seconds) -> floor.put(key, time(timers, key, Duration.ofSeconds(seconds))));
        Map<String, Integer> limits = new TreeMap<>();
        COUNTERS.forEach(key -> limits.put(
                key, counters.find(key).map(node -> (int) node.number(1, 255)).orElse(3)));
        return new Timers(
                time(timers, "reply", Duration.ofSeconds(5)),
                time(timers, "ringing", Duration.ofMillis(300)),
                time(timers, "upper-tester", Duration.ofSeconds(20)),
                time(timers, "sign-in", Duration.ofSeconds(30)),
                time(timers, "tolerance", Duration.ofMillis(500)),
                timers.find("transit").map(Node::duration).orElse(Duration.ZERO),
                floor,
                limits);
    }

    private static Duration time(Mapping timers, String key, Duration otherwise) {
        Duration time = timers.find(key).map(Node::duration).orElse(otherwise);
        if (time.toMillis() == 0) {
            throw timers.require(key).position().error("a timer must be at least 1ms");
        }
        return time;
    }

    /** A floor timer by its key, such as t101. */
    public Duration floor(String key) {
        return Objects.requireNonNull(floor.get(key), key);
    }

    /** A counter's limit by its key, such as c101. */
    public int counter(String key) {
        return Objects.requireNonNull(counters.get(key), key);
    }

    Map<String, String> values() {
        Map<String, Duration> times = new TreeMap<>(floor);
        times.putAll(Map.of(
                "reply", reply, "ringing", ringing, "sign-in", signIn, "tolerance", tolerance, "transit", transit));
        Map<String, String> values = new TreeMap<>();
        times.forEach((key, time) -> values.put("timers." + key, time.toMillis() + "ms"));
        counters.forEach((key, limit) -> values.put("counters." + key, String.valueOf(limit)));
        return values;
    }
}
