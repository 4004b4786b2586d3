package org.mcpttss.referenceue;

import java.util.ArrayList;
import java.util.List;
import javax.sip.Dialog;
import javax.sip.message.Request;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.Sip;

/** Writes the requests that carry an offer: INVITE, re-INVITE and UPDATE (TS 24.379 8.2.1, 10.1.1.2.1.1, 11.1.1.2.1.1). */
final class Invites {
    static final List<String> ACCEPT_CONTACT =
            List.of("*;" + Client.MCPTT_TAG + ";require;explicit", "*;" + Client.ICSI_TAG + ";require;explicit");

    private final Client client;
    private final CallInfo marks;

    Invites(Client client, CallInfo marks) {
        this.client = client;
        this.marks = marks;
    }

    Request initial(Invitation invitation, String offer) {
        String to = invitation.purpose() instanceof Invitation.Rejoin rejoin && !client.has(GroupFault.REJOIN_AT_PSI)
                ? rejoin.sessionIdentity()
                : client.settings().psi();
        Request invite = withHeaders(
                client.sip().request(Request.INVITE, client.settings().publicId(), to));
        AnswerMode mode = invitation.mode().asSent(client);
        Sip.add(invite, mode.header(), mode.value());
        if (invitation.purpose() instanceof Invitation.Transferred transferred && transferred.replaces() != null) {
            Sip.add(invite, "Replaces", transferred.replaces());
        }
        putBody(invite, offer, marks.toStart(invitation, invite), invitation.party());
        return invite;
    }

    /** The lack of mcptt-info is what marks a pre-established session. */
    Request forSession(String offer) {
        Request invite = withHeaders(client.sip()
                .request(
                        Request.INVITE,
                        client.settings().publicId(),
                        client.settings().psi()));
        Part sdp = new Part(Part.SDP, offer);
        (client.has(GroupFault.SESSION_WITH_INFO) ? Part.multipart(List.of(sdp, new Info().toPart())) : sdp)
                .putIn(invite);
        return invite;
    }

    Request within(Leg leg, String offer, Change change) {
        Request invite = withHeaders(client.sip().request(Request.INVITE, leg.dialog()));
        leg.call()
                .ifPresentOrElse(
                        call -> putBody(invite, offer, marks.toChange(call, change, invite), call.party()),
                        () -> new Part(Part.SDP, offer).putIn(invite));
        return invite;
    }

    Request update(Dialog dialog, String offer) {
        Request update = client.sip().request(Request.UPDATE, dialog);
        client.setContact(update);
        Sip.add(update, "Supported", "timer");
        new Part(Part.SDP, offer).putIn(update);
        return update;
    }

    private Request withHeaders(Request invite) {
        client.setContact(invite);
        ACCEPT_CONTACT.forEach(value -> Sip.add(invite, "Accept-Contact", value));
        Sip.add(invite, "P-Preferred-Service", Client.ICSI);
        Sip.add(invite, "Accept", Part.SDP + ", " + Part.INFO);
        Sip.add(invite, "Allow", Client.ALLOW);
        Sip.add(invite, "Supported", "timer, 100rel, replaces");
        return invite;
    }

    private void putBody(Request invite, String offer, List<Part> about, Party party) {
        List<Part> parts = new ArrayList<>(List.of(new Part(Part.SDP, offer)));
        parts.addAll(about);
        if (!party.recipients().isEmpty()) {
            parts.add(Part.resources(marks.addressees(party)));
        }
        Part.multipart(parts).putIn(invite);
    }
}
