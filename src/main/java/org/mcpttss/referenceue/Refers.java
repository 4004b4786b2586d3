package org.mcpttss.referenceue;

import gov.nist.javax.sip.address.AddressFactoryImpl;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.sip.Dialog;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.Sip;

/** Writes and sends the REFER that starts or leaves a call over a pre-established session (TS 24.379 10.1.1.2.2.1, 6.2.4.2). */
final class Refers {
    private final Client client;
    private final CallInfo marks;
    private final Leg session;

    Refers(Client client, CallInfo marks, Leg session) {
        this.client = client;
        this.marks = marks;
        this.session = session;
    }

    /** The handler gets the final response. */
    void call(Invitation invitation, @Nullable String offer, Consumer<Response> handler) {
        String contentId = Sip.token() + "@mcptt.invalid";
        Request refer = refer("cid:" + contentId);
        List<Part> parts = new ArrayList<>(marks.toStart(invitation, refer));
        if (offer != null) {
            parts.add(0, new Part(Part.SDP, offer));
        }
        String headers = uriHeaders(invitation, Part.multipart(parts));
        Sip.add(refer, "Content-ID", "<" + contentId + ">");
        Sip.add(refer, "Content-Disposition", "recipient-list");
        Part.resources(marks.addressees(invitation.party()).stream()
                        .map(id -> id + headers)
                        .toList())
                .putIn(refer);
        send(refer, handler);
    }

    void leave(String callIdentity) {
        send(refer(callIdentity + ";method=BYE"), response -> {});
    }

    /** The INVITE that the server is to send, as the headers of a URI (RFC 3261 19.1.1). */
    private String uriHeaders(Invitation invitation, Part body) {
        List<String> headers = new ArrayList<>();
        if (invitation.party() instanceof Party.Group) {
            Invites.ACCEPT_CONTACT.forEach(value -> headers.add(header("Accept-Contact", value)));
        } else {
            AnswerMode mode = invitation.mode().asSent(client);
            headers.add(header(mode.header(), mode.value()));
        }
        headers.add(header("Content-Type", body.type()));
        headers.add(header("body", body.text()));
        return "?" + String.join("&", headers);
    }

    private static String header(String name, String value) {
        return name + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private Request refer(String target) {
        Request refer = client.request(Request.REFER);
        refer.setRequestURI(Sip.get(() -> new AddressFactoryImpl().createURI(session.remoteTarget())));
        client.setContact(refer);
        Dialog dialog = session.dialog();
        // RFC 4538 names the tags as the receiver sees them.
        Sip.add(
                refer,
                "Target-Dialog",
                dialog.getCallId().getCallId() + ";local-tag=" + dialog.getRemoteTag() + ";remote-tag="
                        + dialog.getLocalTag());
        Sip.add(refer, "Refer-To", "<" + target + ">");
        Sip.add(refer, "Refer-Sub", "false");
        Sip.add(refer, "Supported", "norefersub");
        Sip.add(refer, "Require", "multiple-refer");
        return refer;
    }

    private void send(Request refer, Consumer<Response> handler) {
        client.sip().send(refer, response -> {
            if (response.getStatusCode() >= Response.OK) {
                handler.accept(response);
            }
        });
    }
}
