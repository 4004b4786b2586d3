package org.mcpttss.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.message.sip.SipWriter;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/** Writes the SS's messages: a table gives the contents, and the dialog gives tags, branches, CSeq and routes. */
final class Composer {
    private final Profile profile;
    private final Network network;
    private final String run = Long.toHexString(ThreadLocalRandom.current().nextLong() >>> 16);
    private int serial;

    Composer(Profile profile, Network network) {
        this.profile = profile;
        this.network = network;
    }

    /** That of the registration, if there is one. */
    String transport() {
        return network.binding()
                .map(binding -> binding.link().transport())
                .orElse(profile.ue().transport());
    }

    String token() {
        return run + "-" + ++serial;
    }

    /** A URI of the SS that needs no name lookup. */
    String uri(String user) {
        return "sip:" + user + "@" + network.advertised(transport())
                + (transport().equals("udp") ? "" : ";transport=" + transport());
    }

    /** A request outside any dialog. */
    SipWriter first(String method, Endpoint ue) {
        String user = SipUri.parse(profile.ue().publicId()).orElseThrow().user().isEmpty()
                ? ""
                : profile.ue().publicId().replaceFirst("(?i)^sips?:([^@]*@).*", "$1");
        boolean invite = method.equals("INVITE");
        SipWriter request = request(
                        method,
                        network.binding()
                                .map(Network.Binding::contact)
                                .orElse(
                                        invite
                                                ? "sip:" + user + ue
                                                : profile.ue().publicId()))
                .header("From", "<" + profile.ss().psi() + ">;tag=" + token())
                .header("To", "<" + profile.ue().publicId() + ">")
                .header("Call-ID", token() + "@mcptt-ss")
                .header("CSeq", "1 " + method);
        return invite ? request.header("Record-Route", route("p-cscf", "s-cscf")) : request;
    }

    SipWriter inDialog(String method, Dialog dialog, long sequence) {
        Dialog.State state = dialog.state();
        return request(
                        method,
                        state.ue().contact().isEmpty()
                                ? state.ue().uri()
                                : state.ue().contact())
                .header("From", "<" + state.ss().uri() + ">;tag=" + state.ss().tag())
                .header(
                        "To",
                        "<" + state.ue().uri() + ">"
                                + (state.ue().tag().isEmpty()
                                        ? ""
                                        : ";tag=" + state.ue().tag()))
                .header("Call-ID", state.callId())
                .header("CSeq", sequence + " " + method);
    }

    /** A CANCEL, or the ACK to a failure: both belong to the INVITE's own hop. */
    SipWriter sameHop(String method, Transaction invite) {
        SipMessage request = invite.request;
        SipMessage last = method.equals("ACK") && invite.finalResponse != null ? invite.finalResponse : request;
        return SipWriter.request(method, request.value(SipMessage.REQUEST_URI))
                .header("Via", request.written("Via").get(0))
                .header("Max-Forwards", "70")
                .headers("From", request.written("From"))
                .headers("To", last.written("To"))
                .header("Call-ID", request.callId())
                .header("CSeq", request.sequence() + " " + method);
    }

    /** A second Via stands for the server behind the proxy, and shows whether the UE echoes them all. */
    private SipWriter request(String method, String uri) {
        String proxy = "SIP/2.0/" + transport().toUpperCase(Locale.ROOT) + " " + network.advertised(transport());
        String server =
                "SIP/2.0/UDP " + SipUri.parse(profile.ss().psi()).orElseThrow().host();
        return SipWriter.request(method, uri)
                .header("Via", proxy + ";branch=z9hG4bK" + token() + ", " + server + ";branch=z9hG4bK" + token())
                .header("Max-Forwards", "68");
    }

    private String route(String first, String second) {
        return "<" + uri(first) + ";lr>, <" + uri(second) + ";lr>";
    }

    SipWriter response(int status, SipMessage request, Packet packet) {
        List<String> vias = new ArrayList<>(request.written("Via"));
        if (!vias.isEmpty()) {
            vias.set(0, stamped(vias.get(0), request, packet.from()));
        }
        // One tag for all responses of a call, that to its CANCEL included.
        String tag = status == 100 || !request.toTag().isEmpty()
                ? ""
                : ";tag=" + run + Integer.toHexString(request.callId().hashCode());
        SipWriter response = SipWriter.response(status)
                .headers("Via", vias)
                .headers("From", request.written("From"))
                .headers(
                        "To", request.written("To").stream().map(to -> to + tag).toList())
                .headers("Call-ID", request.written("Call-ID"))
                .headers("CSeq", request.written("CSeq"));
        boolean createsDialog = (request.is("INVITE") || request.is("SUBSCRIBE"))
                && request.toTag().isEmpty()
                && status > 100
                && status < 300;
        return createsDialog ? response.header("Record-Route", route("s-cscf", "p-cscf")) : response;
    }

    /** RFC 3261 18.2.1 and RFC 3581. */
    private static String stamped(String via, SipMessage request, Endpoint source) {
        if (asksForSourcePort(request)) {
            return via.replaceFirst("(?i);\\s*rport\\s*(=\\s*\\d*)?(?=\\s*(;|$))", ";rport=" + source.port())
                    + ";received=" + source.host();
        }
        return request.piece("Via", "host").equalsIgnoreCase(source.uriHost())
                ? via
                : via + ";received=" + source.host();
    }

    private static boolean asksForSourcePort(SipMessage request) {
        return request.root().first("Via").flatMap(via -> via.first(";rport")).isPresent();
    }

    /** Where the responses to a request go. The host is always the source's: a Via cannot aim the SS elsewhere. */
    static Network.Link replyLink(SipMessage request, Packet packet) {
        String port = request.piece("Via", "port");
        boolean readable = !request.piece("Via", "host").isEmpty() && !port.matches("0+");
        Endpoint via = !readable
                ? packet.from()
                : new Endpoint(packet.from().host(), port.isEmpty() ? 5060 : Integer.parseInt(port));
        boolean toSource = !packet.transport().equals("udp") || asksForSourcePort(request);
        return new Network.Link(packet.transport(), toSource ? packet.from() : via, via);
    }
}
