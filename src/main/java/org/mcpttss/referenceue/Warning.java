package org.mcpttss.referenceue;

import java.util.regex.Pattern;
import javax.sip.message.Response;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;
import org.mcpttss.referenceue.net.Sockets;

/** The MCPTT warnings (TS 24.379 4.4) that this client sends. */
enum Warning {
    TOO_MANY_GROUP_CALLS("103 maximum simultaneous MCPTT group calls reached"),
    DECLINED("110 user declined the call invitation"),
    TOO_MANY_CALLS("124 maximum number of private calls reached"),
    FORWARDED("175 call is forwarded");

    private static final Pattern REDIRECTED = Pattern.compile("\"(175|191)\\b");

    private final String text;

    Warning(String text) {
        this.text = text;
    }

    Response addTo(Response response, Client client) {
        Sip.add(response, "Warning", "399 " + Sockets.uriHost(client.sip().address()) + " \"" + text + "\"");
        return response;
    }

    static Response declining(Incoming invite, Client client) {
        int status = client.has(CallFault.DECLINE_603) ? Response.DECLINE : Response.TEMPORARILY_UNAVAILABLE;
        return DECLINED.addTo(invite.response(status), client);
    }

    /** Whether a 200 says that the group's call was already running. */
    static boolean saysRunning(Response response) {
        return Sip.values(response, "Warning").stream().anyMatch(value -> value.contains("\"123 "));
    }

    /** Whether the response says that the call goes on elsewhere: it is forwarded, or the user has migrated. */
    static boolean saysForwarded(Response response) {
        return response.getStatusCode() == Response.TEMPORARILY_UNAVAILABLE
                && Sip.values(response, "Warning").stream().anyMatch(REDIRECTED.asPredicate());
    }
}
