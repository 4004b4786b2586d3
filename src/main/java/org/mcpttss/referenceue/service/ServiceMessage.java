package org.mcpttss.referenceue.service;

import java.util.List;
import java.util.function.Consumer;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.Sip;

/** Sends a MESSAGE with the headers that name the MCPTT service. */
public final class ServiceMessage {
    private ServiceMessage() {}

    /** To the participating function. The observer gets the final response. */
    static void send(Client client, List<Part> parts, Consumer<Response> observer) {
        send(client, client.settings().psi(), Client.ICSI_TAG, Part.multipart(parts), observer);
    }

    /** The tag is the one that Accept-Contact demands. */
    public static void send(Client client, String to, String tag, Part body, Consumer<Response> observer) {
        Request message = client.request(Request.MESSAGE, to);
        Sip.add(message, "Accept-Contact", "*;" + tag + ";require;explicit");
        body.putIn(message);
        client.sip().send(message, response -> {
            if (response.getStatusCode() >= Response.OK) {
                observer.accept(response);
            }
        });
    }

    /** The SIP URI that the network asserts for the sender, or else the usual PSI. */
    public static String sender(Client client, Request message) {
        return Sip.values(message, "P-Asserted-Identity").stream()
                .map(value -> value.replaceFirst("^.*<([^>]*)>.*$", "$1"))
                .filter(uri -> uri.startsWith("sip:"))
                .findFirst()
                .orElse(client.settings().psi());
    }
}
