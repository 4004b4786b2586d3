package org.mcpttss.profile;

import static java.util.Objects.requireNonNull;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpttss.input.Durations;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;

/**
 * The link on which the SS plays the other clients, and how the client is configured for it.
 *
 * @param host the SS's IPv4 address on that link
 * @param ue the client's
 * @param group the multicast address of {@code groups.a}
 * @param port that of MONP, at all three addresses
 * @param mediaPort that of speech in the SS's session descriptions; floor control has the next even one
 * @param decimalTags whether the SS writes the tags of an announcement's flags as 80 and 81, and not as 0x80 and 0x81
 * @param timers with the tolerance among them
 */
public record OffNetwork(
        String host,
        String ue,
        String group,
        int port,
        int mediaPort,
        boolean decimalTags,
        Map<String, Duration> timers,
        Map<String, Integer> counters) {
    /** The section of a profile, and the capability that having it gives. */
    public static final String KEY = "off-network";

    private static final String TOLERANCE = "tolerance";

    /** The specification's repeat timers of 40 ms are too short to be measured, so these stretch them. */
    private static final List<String> TIMERS = List.of(
            "tolerance=500",
            "tfg1=2500",
            "tfg3=1000",
            "tfg4=30000",
            "tfg5=30000",
            "tfg11=1000",
            "tfg12=1000",
            "tfb2=2000",
            "tfe1=30000",
            "tfe2=2000",
            "tfp1=1000",
            "tfp2=5000",
            "tfp3=1000",
            "tfp4=1000",
            "tfp6=1000",
            "tfp9=3000",
            "t201=1000",
            "t203=3000",
            "t204=1000",
            "t205=1000",
            "t233=3000");

    private static final List<String> COUNTERS =
            List.of("cfg11=3", "cfg12=3", "cfp1=3", "cfp3=3", "cfp4=3", "cfp6=3", "c201=3", "c204=3", "c205=4");

    private static final Pattern IPV4 = Pattern.compile("((25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)(\\.(?!$)|$)){4}");
    private static final Pattern MULTICAST = Pattern.compile("2(2[4-9]|3\\d)\\..*");

    /** With the defaults of all that the profile leaves out, be it the whole section. */
    public static OffNetwork of(Profile profile) {
        Mapping section = profile.section(KEY)
                .only("interface", "ue", "group-address", "port", "media-port", "flag-tags", "timers", "counters");
        boolean named = section.has("interface") || section.has("ue");
        String host = named ? addressOfInterface(section.require("interface")) : "127.0.0.1";
        String ue = named ? address(section.require("ue"), false) : "127.0.0.2";
        if (ue.equals(host)) {
            throw section.position()
                    .error("off-network.ue must differ from the SS's address, " + host + ": both use the one port");
        }
        long mediaPort = section.find("media-port")
                .map(node -> node.number(1024, 0xFFFF - 3))
                .orElse(20_000L);
        if (mediaPort % 2 != 0) {
            throw section.require("media-port").position().error("speech needs an even port");
        }
        Mapping counters = section.section("counters");
        return new OffNetwork(
                host,
                ue,
                section.find("group-address").map(node -> address(node, true)).orElse("239.192.0.1"),
                section.find("port")
                        .map(node -> node.number(1, 0xFFFF))
                        .orElse(8809L)
                        .intValue(),
                (int) mediaPort,
                section.find("flag-tags")
                        .filter(node -> node.oneOf("form of the tags", List.of("hex", "decimal"))
                                .equals("decimal"))
                        .isPresent(),
                timers(section.section("timers")),
                read(counters, COUNTERS, node -> (int) node.number(1, 255), limit -> limit));
    }

    private static Map<String, Duration> timers(Mapping section) {
        Map<String, Duration> timers = read(section, TIMERS, Node::duration, Duration::ofMillis);
        Duration tolerance = requireNonNull(timers.get(TOLERANCE));
        timers.forEach((name, time) -> {
            if (!name.equals(TOLERANCE) && time.toMillis() <= tolerance.toMillis()) {
                throw section.find(name)
                        .orElseGet(() -> section.require(TOLERANCE))
                        .position()
                        .error(name + " must be longer than the tolerance of " + Durations.text(tolerance)
                                + ", or it cannot be measured");
            }
        });
        return timers;
    }

    private static <T> Map<String, T> read(
            Mapping section, List<String> defaults, Function<Node, T> given, IntFunction<T> otherwise) {
        Map<String, T> values = new TreeMap<>();
        for (String line : defaults) {
            String[] pair = line.split("=", 2);
            values.put(
                    pair[0],
                    section.find(pair[0]).map(given).orElseGet(() -> otherwise.apply(Integer.parseInt(pair[1]))));
        }
        section.only(values.keySet());
        return values;
    }

    private static String address(Node node, boolean multicast) {
        String text = node.text();
        if (!IPV4.matcher(text).matches()
                || MULTICAST.matcher(text).matches() != multicast
                || text.matches("(0|255)\\..*")) {
            throw node.position()
                    .error(
                            multicast
                                    ? "expected an IPv4 multicast address, such as 239.192.0.1"
                                    : "expected the IPv4 address of one machine, such as 192.0.2.7");
        }
        return text;
    }

    private static String addressOfInterface(Node node) {
        if (node.text().matches("[\\d.]*|.*:.*:.*")) {
            return address(node, false);
        }
        try {
            return Stream.ofNullable(NetworkInterface.getByName(node.text()))
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(Inet4Address.class::isInstance)
                    .map(InetAddress::getHostAddress)
                    .findFirst()
                    .orElseThrow(() -> node.position()
                            .error("this machine has no interface \"" + node.text() + "\" with an IPv4 address"));
        } catch (SocketException e) {
            throw node.position().error("the interfaces cannot be listed: " + e.getMessage());
        }
    }

    /** Settings for a link on loopback that no other SS on this machine has, since they are made of its SIP port. */
    public static List<String> onLoopback(int sipPort) {
        String own = (sipPort >> 8) + "." + (sipPort & 0xFF);
        return List.of(
                KEY + ".interface=127." + own + ".1",
                KEY + ".ue=127." + own + ".2",
                KEY + ".group-address=239.193." + own);
    }

    public int floorPort() {
        return mediaPort + 2;
    }

    /** What a case can refer to. The addresses are not among them, since a case may get its own as it starts. */
    Map<String, String> values() {
        Map<String, String> values = new TreeMap<>();
        timers.forEach((name, time) -> values.put(KEY + "." + name, time.toMillis() + "ms"));
        counters.forEach((name, limit) -> values.put(KEY + "." + name, String.valueOf(limit)));
        Duration oneRequest = requireNonNull(timers.get("t201")).plus(timers.get(TOLERANCE));
        values.put(KEY + ".floor-wait", oneRequest.toMillis() * requireNonNull(counters.get("c201")) + "ms");
        values.put(KEY + ".audio-port", String.valueOf(mediaPort));
        values.put(KEY + ".floor-port", String.valueOf(floorPort()));
        values.put(KEY + ".confirm-tag", decimalTags ? "50" : "80");
        values.put(KEY + ".response-tag", decimalTags ? "51" : "81");
        return values;
    }

    /** The section as {@code --set} would give it. */
    Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>();
        timers.forEach((name, time) -> settings.put(KEY + ".timers." + name, time.toMillis() + "ms"));
        counters.forEach((name, limit) -> settings.put(KEY + ".counters." + name, String.valueOf(limit)));
        settings.put(KEY + ".interface", host);
        settings.put(KEY + ".ue", ue);
        settings.put(KEY + ".group-address", group);
        settings.put(KEY + ".port", String.valueOf(port));
        settings.put(KEY + ".media-port", String.valueOf(mediaPort));
        settings.put(KEY + ".flag-tags", decimalTags ? "decimal" : "hex");
        return settings;
    }
}
