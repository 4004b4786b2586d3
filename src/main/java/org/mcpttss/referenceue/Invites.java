package org.mcpttss.referenceue;

import java.util.List;
import javax.sip.Dialog;
import javax.sip.message.Request;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.Sip;

/** Writes the MCPTT part of an INVITE or re-INVITE (TS 24.379 11.1.1.2.1.1). */
final class Invites {

    /** What a request says about emergency. */
    enum Priority {
        NORMAL,
        EMERGENCY,
        BACK_TO_NORMAL
    }

    private final Client client;
    private boolean everForwarded;
    private boolean everTransferred;

    Invites(Client client) {
        this.client = client;
    }

    Request initial(Invitation invitation, String offer) {
        Request invite = client.sip()
                .request(
                        Request.INVITE,
                        client.settings().publicId(),
                        client.settings().psi());
        AnswerMode mode = invitation.mode();
        (client.has(CallFault.WRONG_ANSWER_MODE) ? mode.mistaken() : mode).addTo(invite);
        if (invitation.purpose() instanceof Invitation.Transferred transferred && transferred.replaces() != null) {
            Sip.add(invite, "Replaces", transferred.replaces());
        }
        Info info = new Info();
        Invitation.Callee callee = invitation.callee();
        if (callee.isAlias()) {
            info.with(Info.EXT.createCallToFunctionalAliasInd(true));
        }
        if (callee.resolvedFrom() != null) {
            info.calledAlias(callee.resolvedFrom());
        }
        mark(info, invitation.purpose());
        complete(invite, callee.id(), offer, info, invitation.emergency() ? Priority.EMERGENCY : Priority.NORMAL);
        return invite;
    }

    Request within(Dialog dialog, String peer, String offer, Priority priority) {
        Request invite = client.sip().request(Request.INVITE, dialog);
        complete(invite, peer, offer, new Info(), priority);
        return invite;
    }

    private void mark(Info info, Invitation.Purpose purpose) {
        if (purpose instanceof Invitation.Forwarded forwarded) {
            everForwarded = true;
            if (!client.has(CallFault.NO_FORWARDING_IND)) {
                info.with(Info.EXT.createCallForwardingInd(true));
            }
            info.with(Info.EXT.createCallToFunctionalAliasInd(false));
            forwarded.history().addTo(info);
        } else if (purpose instanceof Invitation.Transferred) {
            everTransferred = true;
            if (!client.has(CallFault.NO_TRANSFER_IND)) {
                info.with(Info.EXT.createCallTransferInd(true));
            }
        } else if (purpose instanceof Invitation.Consultation) {
            if (!client.has(CallFault.NO_ANNOUNCED_IND)) {
                info.with(Info.EXT.createTransferAnnouncedInd(true));
            }
        } else if (everTransferred && client.has(CallFault.STICKY_TRANSFER_IND)) {
            info.with(Info.EXT.createCallTransferInd(true));
        } else if (client.has(CallFault.ALWAYS_FORWARDING_IND)
                || (everForwarded && client.has(CallFault.STICKY_FORWARDING_IND))) {
            info.with(Info.EXT.createCallForwardingInd(true));
        } else if (client.has(Habit.EXPLICIT_FALSE_INDICATIONS)) {
            info.with(Info.EXT.createCallForwardingInd(false)).with(Info.EXT.createCallTransferInd(false));
        }
    }

    private void complete(Request invite, String callee, String offer, Info info, Priority priority) {
        client.setContact(invite);
        Sip.add(invite, "Accept-Contact", "*;" + Client.MCPTT_TAG + ";require;explicit");
        Sip.add(invite, "Accept-Contact", "*;" + Client.ICSI_TAG + ";require;explicit");
        Sip.add(invite, "P-Preferred-Service", Client.ICSI);
        Sip.add(invite, "Accept", Part.SDP + ", " + Part.INFO);
        Sip.add(invite, "Allow", Client.ALLOW);
        Sip.add(invite, "Supported", "timer, 100rel, replaces");
        if (priority == Priority.EMERGENCY) {
            Sip.add(invite, "Resource-Priority", "mcpttp.8");
            info.alert(false).clientId(client.clientId());
            if (!client.has(CallFault.NO_EMERGENCY_IND)) {
                info.emergency(true);
            }
        } else if (priority == Priority.BACK_TO_NORMAL) {
            Sip.add(invite, "Resource-Priority", "mcpttp.1");
            info.emergency(client.has(CallFault.STAY_EMERGENCY));
        }
        Part recipient = Part.recipient(client.has(CallFault.WRONG_CALLEE) ? Client.STRANGER : callee);
        Part.multipart(List.of(
                        new Part(Part.SDP, offer), info.sessionType("private").toPart(), recipient))
                .putIn(invite);
    }

    void reset() {
        everForwarded = false;
        everTransferred = false;
    }
}
