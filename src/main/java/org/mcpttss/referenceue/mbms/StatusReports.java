package org.mcpttss.referenceue.mbms;

import java.util.List;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.ServiceFault;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.referenceue.service.ServiceMessage;

/** Tells the server what the UE listens to, and of a suspension (TS 24.379 14.3.3.2). */
record StatusReports(Client client) {

    void generalPurpose(Announcement bearer, boolean listening) {
        listening(bearer, listening, "<general-purpose>" + listening + "</general-purpose>");
    }

    void session(Announcement bearer, String identity, boolean listening) {
        listening(
                bearer,
                listening,
                client.has(ServiceFault.NO_SESSION_ID) ? "" : "<session-id>" + Tag.escape(identity) + "</session-id>");
    }

    private void listening(Announcement bearer, boolean listening, String scope) {
        send(
                bearer,
                "mbms-listening-status",
                listening ? "listening" : "not-listening",
                scope + "<TMGI>" + Tag.escape(bearer.tmgi()) + "</TMGI>");
    }

    void suspension(Announcement bearer, boolean suspending) {
        send(
                bearer,
                "mbms-suspension-status",
                suspending ? "suspending" : "not-suspending",
                "<number-of-reported-bearers>1</number-of-reported-bearers><suspended-TMGI>" + Tag.escape(bearer.tmgi())
                        + "</suspended-TMGI>");
    }

    /** The status stands in a child with the name of its parent. */
    private void send(Announcement bearer, String element, String status, String rest) {
        Part usage = Part.xml(
                Announcement.TYPE,
                "<mcptt-mbms-usage-info xmlns=\"urn:3gpp:ns:mcpttMbmsUsage:1.0\"><%1$s><%1$s>%2$s</%1$s>%3$s</%1$s>"
                                .formatted(element, status, rest)
                        + "<version>1</version></mcptt-mbms-usage-info>");
        ServiceMessage.send(
                client,
                client.has(ServiceFault.STATUS_TO_USUAL_PSI) ? client.settings().psi() : bearer.server(),
                Client.ICSI_TAG,
                Part.multipart(List.of(
                        new Info().requestUri(client.settings().mcpttId()).toPart(), usage)),
                response -> {});
    }
}
