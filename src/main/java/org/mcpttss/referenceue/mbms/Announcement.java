package org.mcpttss.referenceue.mbms;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.sip.message.Request;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.referenceue.net.Sockets;

/**
 * What the server has said of one bearer (TS 24.379 14.3.2).
 *
 * @param areas none if the announcement cancels the bearer
 * @param generalPurpose null if the bearer has no general purpose subchannel
 * @param server where the reports go
 */
record Announcement(
        String tmgi,
        List<String> areas,
        @Nullable InetSocketAddress generalPurpose,
        boolean reportsSuspension,
        String server) {
    static final String TYPE = "application/vnd.3gpp.mcptt-mbms-usage-info+xml";

    private static final Pattern PORT = Pattern.compile("^application (\\d{1,5}) ");
    private static final Pattern ADDRESS = Pattern.compile("(?m)^c=IN IP[46] ([^/\\s]+)");

    static List<Announcement> in(Request message, String server) {
        String sdp = Part.find(message, Part.SDP).orElse("");
        return Tag.of(message, TYPE).stream()
                .flatMap(usage -> usage.all("announcement").stream())
                .map(one -> new Announcement(
                        one.text("TMGI").orElse("").toLowerCase(Locale.ROOT),
                        one.all("mbms-service-area-id").stream()
                                .flatMap(area -> area.text().stream())
                                .toList(),
                        one.text("GPMS").flatMap(line -> subchannel(sdp, line)).orElse(null),
                        one.flag("report-suspension").orElse(true),
                        server))
                .toList();
    }

    /** The address of the media line with this number, counted from 1. */
    private static Optional<InetSocketAddress> subchannel(String sdp, String line) {
        String[] sections = sdp.split("(?m)^m=", -1);
        int number = line.matches("\\d{1,2}") ? Integer.parseInt(line) : 0;
        if (number == 0 || number >= sections.length) {
            return Optional.empty();
        }
        var port = PORT.matcher(sections[number]);
        var address = ADDRESS.matcher(sections[number] + sections[0]);
        return port.find() && address.find() && Integer.parseInt(port.group(1)) <= 0xFFFF
                ? Sockets.literal(address.group(1))
                        .filter(InetAddress::isMulticastAddress)
                        .map(group -> new InetSocketAddress(group, Integer.parseInt(port.group(1))))
                : Optional.empty();
    }

    boolean cancels() {
        return areas.isEmpty();
    }
}
