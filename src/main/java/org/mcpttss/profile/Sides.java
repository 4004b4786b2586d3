package org.mcpttss.profile;

import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.result.Endpoint;

/** Reads the sections {@code ss} and {@code ue}. */
final class Sides {
    private static final int TLS_PORT = 5061;
    private static final int LEAST_MEDIA_PORTS = 20;

    private Sides() {}

    static Profile.Ss ss(Mapping ss, Mapping ue, Source source) {
        ss.only(
                "host",
                "sip-port",
                "tls-port",
                "advertise",
                "client-certificate",
                "psi",
                "realm",
                "emergency-priority",
                "peril-priority",
                "media-ports",
                "state");
        InetAddress host =
                ss.find("host").map(node -> Addresses.host(node.text(), node)).orElse(InetAddress.getLoopbackAddress());
        Endpoint advertised = ss.find("advertise").map(Sides::advertised).orElse(null);
        if (host.isAnyLocalAddress() && advertised == null) {
            throw ss.require("host")
                    .position()
                    .error("name the one address at which the client reaches this machine, here or in ss.advertise:"
                            + " it goes into Via and SDP");
        }
        int port = ss.find("sip-port").map(Addresses::port).orElse(Addresses.SIP_PORT);
        Integer tlsPort = ss.find("tls-port").map(Addresses::port).orElse(null);
        if (tlsPort == null && transport(ue).equals("tls")) {
            tlsPort = port == 0 ? 0 : TLS_PORT;
        }
        if (tlsPort != null && tlsPort == port && port != 0) {
            throw ss.find("tls-port")
                    .orElseGet(() -> ss.require("sip-port"))
                    .position()
                    .error("ss.tls-port and ss.sip-port must differ");
        }
        return new Profile.Ss(
                Endpoint.of(host, port),
                tlsPort,
                advertised,
                ss.find("client-certificate")
                        .map(node -> node.oneOf("choice", List.of("none", "optional", "required")))
                        .orElse("none"),
                ss.find("psi").map(Addresses::sipUri).orElse("sip:participating@mcptt.example.org"),
                ss.find("realm")
                        .map(Sides::realm)
                        .orElseGet(
                                () -> SipUri.parse(publicId(ue)).orElseThrow().host()),
                ss.text("emergency-priority", "mcpttp.8"),
                ss.text("peril-priority", "mcpttp.5"),
                ss.find("state").map(node -> folder(node, source)).orElseGet(() -> state(source.environment())),
                ss.find("media-ports").map(Sides::mediaPorts).orElse(List.of()));
    }

    private static List<Integer> mediaPorts(Node node) {
        var range = Pattern.compile("(\\d{1,5}) ?- ?(\\d{1,5})").matcher(node.text());
        int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
        int last = range.matches() ? Integer.parseInt(range.group(2)) : 0;
        if (first == 0 || last > 0xFFFF || last - first + 1 < LEAST_MEDIA_PORTS) {
            throw node.position()
                    .error("expected a range of at least " + LEAST_MEDIA_PORTS + " ports, such as 40000-40039");
        }
        return IntStream.range(first, last)
                .filter(port -> port % 2 == 0)
                .boxed()
                .toList();
    }

    private static Endpoint advertised(Node node) {
        boolean bareIpv6 = !node.text().startsWith("[")
                && node.text().indexOf(':') != node.text().lastIndexOf(':');
        Endpoint address =
                bareIpv6 ? Endpoint.of(Addresses.host(node.text(), node), 0) : Addresses.endpoint(node, 0, 1);
        if (address.address().isAnyLocalAddress()) {
            throw node.position().error("name the one address at which the client reaches this machine");
        }
        return address;
    }

    private static String realm(Node node) {
        if (!node.text().matches("[ -~&&[^\"\\\\]]+")) {
            throw node.position().error("expected a realm such as ims.example.org, with no quotes or backslashes");
        }
        return node.text();
    }

    private static Path folder(Node node, Source source) {
        try {
            return source.folder().resolve(node.text());
        } catch (InvalidPathException e) {
            throw node.position().error("this is no folder's name: " + e.getReason());
        }
    }

    private static Path state(Map<String, String> environment) {
        String own = environment.getOrDefault("MCPTT_SS_STATE", "");
        if (!own.isEmpty()) {
            return Path.of(own);
        }
        String shared = environment.getOrDefault("XDG_STATE_HOME", environment.getOrDefault("LOCALAPPDATA", ""));
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        return shared.isEmpty() ? Path.of(home, ".local", "state", "mcptt-ss") : Path.of(shared, "mcptt-ss");
    }

    static Profile.Ue ue(Mapping ue, Profile.Ss ss, Source source) {
        ue.only(
                "mcptt-id",
                "public-id",
                "client-id",
                "preamble",
                "address",
                "transport",
                "auth",
                "access-token",
                "max-calls",
                "start");
        Preamble preamble = ue.find("preamble")
                .map(node -> node.oneOf(
                        "preamble",
                        Stream.of(Preamble.values()).map(Preamble::word).toList()))
                .map(word -> Preamble.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(source.has("security") ? Preamble.FULL : Preamble.NONE);
        if (source.has("security") && preamble != Preamble.FULL) {
            throw ue.require("preamble")
                    .position()
                    .error("the section security needs the preamble full, in which the client gets its keys");
        }
        String mcpttId = ue.find("mcptt-id").map(Addresses::uri).orElse("sip:user-a@mcptt.example.org");
        return new Profile.Ue(
                mcpttId,
                publicId(ue),
                ue.find("client-id")
                        .map(Addresses::uri)
                        .orElseGet(
                                () -> "urn:uuid:" + UUID.nameUUIDFromBytes(mcpttId.getBytes(StandardCharsets.UTF_8))),
                ue.find("address").map(node -> address(node, ss.sip())).orElse(null),
                transport(ue),
                ue.find("max-calls").map(node -> node.number(1, 100)).orElse(2L).intValue(),
                preamble,
                Auth.read(ue.section("auth"), publicId(ue), preamble != Preamble.NONE),
                ue.text("access-token", ""),
                ue.find("start")
                        .map(new TesterSection(source.folder())::command)
                        .orElse(List.of()));
    }

    private static String publicId(Mapping ue) {
        return ue.find("public-id").map(Addresses::sipUri).orElse("sip:user-a@ims.example.org");
    }

    private static String transport(Mapping ue) {
        return ue.find("transport")
                .map(node -> node.oneOf("transport", List.of("udp", "tcp", "tls")))
                .orElse("udp");
    }

    private static Endpoint address(Node node, Endpoint ss) {
        Endpoint address = Addresses.endpoint(node, Addresses.SIP_PORT, 1);
        if (address.address().isAnyLocalAddress()) {
            throw node.position().error("name the one address at which the client takes requests, such as 127.0.0.1");
        }
        if (address.equals(ss)) {
            throw node.position().error("this is the SS's own address (ss.host and ss.sip-port)");
        }
        if (address.ipv6() != ss.ipv6()) {
            throw node.position().error("ue.address and ss.host must both be IPv4 or both be IPv6");
        }
        return address;
    }
}
