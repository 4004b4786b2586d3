package org.mcpttss.referenceue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.Sip;

/** Sends the MESSAGE that call-back, forwarding and transfer all use (TS 24.379 11.1.5.2.1). */
final class Messenger {
    private static final Part AFFILIATION_COMMAND = new Part(
            "application/vnd.3gpp.mcptt-affiliation-command+xml",
            "<command-list xmlns=\"urn:3gpp:ns:affiliationCommand:1.0\">"
                    + "<affiliate><group>sip:group-a@mcptt.example.org</group></affiliate></command-list>");

    private final Client client;

    Messenger(Client client) {
        this.client = client;
    }

    void send(String user, Info info) {
        send(user, info, granted -> {});
    }

    /** The handler learns whether the final response was a 2xx. */
    void send(String user, Info info, Consumer<Boolean> handler) {
        String psi = client.has(CallFault.WRONG_REQUEST_URI)
                ? Client.STRANGER
                : client.settings().psi();
        Request message =
                client.sip().request(Request.MESSAGE, client.settings().publicId(), psi);
        if (!client.has(CallFault.NO_PREFERRED_SERVICE)) {
            Sip.add(
                    message,
                    "P-Preferred-Service",
                    client.has(CallFault.WRONG_PREFERRED_SERVICE)
                            ? "urn:urn-7:3gpp-service.ims.icsi.mmtel"
                            : Client.ICSI);
        }
        if (!client.has(CallFault.NO_ACCEPT_CONTACT)) {
            Sip.add(
                    message,
                    "Accept-Contact",
                    "*;" + Client.ICSI_TAG + (client.has(CallFault.WRONG_ACCEPT_CONTACT) ? "" : ";require;explicit"));
        }
        body(user, info.toPart()).putIn(message);
        client.sip().send(message, response -> {
            if (response.getStatusCode() >= Response.OK) {
                handler.accept(Sip.isSuccess(response));
            }
        });
    }

    private Part body(String user, Part info) {
        List<Part> parts = new ArrayList<>();
        parts.add(
                client.has(CallFault.ILL_FORMED_XML)
                        ? new Part(
                                info.type(),
                                info.text().substring(0, info.text().lastIndexOf("</")))
                        : info);
        parts.add(Part.recipient(client.has(CallFault.WRONG_TARGET) ? Client.STRANGER : user));
        if (client.has(CallFault.FORBIDDEN_BODY)) {
            parts.add(AFFILIATION_COMMAND);
        }
        return Part.multipart(parts);
    }
}
