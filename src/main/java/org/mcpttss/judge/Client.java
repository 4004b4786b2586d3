package org.mcpttss.judge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcpttss.message.Field;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/**
 * The client in a capture.
 *
 * @param address where it takes requests
 * @param ends its end of each flow between it and its server
 */
record Client(Endpoint address, String publicId, Map<Frame.Flow, Endpoint> ends) {
    /** A flow's first requests are enough to tell its ends apart. */
    private static final int SAMPLE = 20;

    private record Sign(Endpoint end, Endpoint address, String publicId) {}

    boolean has(Frame frame) {
        return ends.containsKey(frame.flow()) || (frame.packet().from().port() == 0 && involves(frame));
    }

    boolean involves(Frame frame) {
        return frame.packet().from().host().equals(address.host())
                || frame.packet().to().host().equals(address.host());
    }

    boolean sent(Frame frame) {
        return frame.packet().from().equals(ends.get(frame.flow()));
    }

    @Override
    public String toString() {
        return Text.excerpt(publicId) + " at " + address;
    }

    /** Every party that behaves as a client. Hosts tell them apart; on one host with the server, ports do. */
    static List<Client> candidates(List<Frame> frames) {
        Map<Frame.Flow, Sign> signs = new LinkedHashMap<>();
        Map<Frame.Flow, Integer> looked = new LinkedHashMap<>();
        for (Frame frame : frames) {
            if ((frame.kind() == Frame.Kind.SIP || frame.kind() == Frame.Kind.HOLE)
                    && !signs.containsKey(frame.flow())
                    && looked.merge(frame.flow(), 1, Integer::sum) <= SAMPLE) {
                sign(frame).ifPresent(sign -> signs.put(frame.flow(), sign));
            }
        }

        Map<String, Client> clients = new LinkedHashMap<>();
        signs.forEach((flow, sign) -> {
            boolean sharesHost = flow.low().host().equals(flow.high().host());
            String key = sharesHost
                    ? sign.end().host() + " " + sign.publicId()
                    : sign.end().host();
            clients.computeIfAbsent(key, same -> new Client(sign.address(), sign.publicId(), new HashMap<>()))
                    .ends()
                    .put(flow, sign.end());
        });
        // A server's request to a proxy looks like one to a client, but the proxy is also the far end of the real one.
        Set<String> proxies = new HashSet<>();
        signs.forEach((flow, sign) -> {
            if (!flow.low().host().equals(flow.high().host())) {
                proxies.add(flow.opposite(sign.end()).host());
            }
        });
        List<Client> found = clients.values().stream()
                .filter(client -> !proxies.contains(client.address().host()))
                .toList();
        found.forEach(client -> client.adopt(
                looked.keySet().stream()
                        .filter(flow -> !signs.containsKey(flow))
                        .toList(),
                found.size() == 1));
        return found;
    }

    /** A flow with no sign of its own, such as a connection that carries only a BYE. */
    private void adopt(List<Frame.Flow> flows, boolean alone) {
        Set<Endpoint> servers = ends.entrySet().stream()
                .map(end -> end.getKey().opposite(end.getValue()))
                .collect(Collectors.toSet());
        Set<Endpoint> own = new HashSet<>(ends.values());
        own.add(address);
        for (Frame.Flow flow : flows) {
            for (Endpoint end : List.of(flow.low(), flow.high())) {
                Endpoint other = flow.opposite(end);
                boolean byHost = !end.host().equals(other.host())
                        && servers.stream().anyMatch(server -> server.host().equals(other.host()));
                if (end.host().equals(address.host())
                        && (byHost || own.contains(end) || (alone && servers.contains(other)))) {
                    ends.put(flow, end);
                }
            }
        }
    }

    private static Optional<Sign> sign(Frame frame) {
        Packet packet = frame.packet();
        SipMessage sip = SipDecoder.decode(packet.bytes());
        Field root = sip.root();
        if (!sip.isRequest() || !sip.toTag().isEmpty() || packet.from().port() == 0) {
            return Optional.empty();
        }
        boolean firstHop = root.all("Via").size() == 1;
        boolean asserted = root.first("P-Asserted-Identity")
                .or(() -> root.first("P-Asserted-Service"))
                .isPresent();
        boolean preferred = root.first("P-Preferred-Service")
                .or(() -> root.first("P-Preferred-Identity"))
                .isPresent();
        if (firstHop
                && (sip.is("REGISTER")
                        || (!asserted
                                && (preferred || root.first("resource-lists").isPresent())))) {
            return Optional.of(new Sign(packet.from(), listener(sip, packet), sip.value("From")));
        }
        boolean focus = root.first("Contact")
                .flatMap(contact -> contact.first(";isfocus"))
                .isPresent();
        boolean aboutCaller = root.first("mcptt-info")
                .flatMap(info -> info.first("mcptt-calling-user-id").flatMap(caller -> info.first("mcptt-request-uri")))
                .isPresent();
        return !preferred && (focus || aboutCaller)
                ? Optional.of(new Sign(packet.to(), packet.to(), sip.value("To")))
                : Optional.empty();
    }

    private static Endpoint listener(SipMessage request, Packet packet) {
        String port = request.piece("Via", "port");
        return port.matches("[1-9]\\d*") ? new Endpoint(packet.from().host(), Integer.parseInt(port)) : packet.from();
    }
}
