package org.mcpttss.referenceue.security;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.sip.message.Message;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Mikey;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.SecurityFault;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.MessageFilter;
import org.mcpttss.referenceue.net.Sip;
import org.mcpttss.referenceue.net.Sockets;

/** Protects each SIP message on its way out, and opens or refuses each that comes in. */
final class SignallingGuard implements MessageFilter {
    private static final String MIKEY = "application/mikey";
    private static final String BAD_MIKEY = "136 authentication of the MIKEY-SAKKE I_MESSAGE failed";

    private final Client client;
    private final Vault vault;
    private final Sessions sessions;
    private final XmlGuard xml;

    SignallingGuard(Client client, Vault vault, Sessions sessions) {
        this.client = client;
        this.vault = vault;
        this.sessions = sessions;
        this.xml = new XmlGuard(client, vault);
    }

    @Override
    public void outgoing(Message message) {
        if (vault.csk().isEmpty()) {
            return;
        }
        List<Piece> clear = Piece.of(message);
        List<Piece> pieces = new ArrayList<>(sessions.outgoing(message, clear));
        if (message instanceof Request request
                && Part.find(message, Part.INFO)
                        .filter(info -> info.contains("mcptt-access-token"))
                        .isPresent()) {
            // The key goes with the token: to the MCPTT server, or one of its own to a document server.
            boolean own = request.getMethod().equals(Request.SUBSCRIBE);
            Key key = own
                    ? vault.subscriptionKey(Sip.callId(request))
                    : vault.csk().orElseThrow();
            String server =
                    own ? request.getRequestURI().toString() : client.settings().psi();
            pieces.add(Piece.of(MIKEY, Base64.getEncoder().encodeToString(vault.give(key, server, 0))));
        }
        List<Piece> sent = xml.protect(
                pieces,
                vault.csk(Sip.callId(message)).orElseThrow(),
                Sip.header(message, "CSeq").orElse("").endsWith(Request.INVITE));
        if (!sent.equals(clear)) {
            Piece.putIn(message, sent);
        }
    }

    @Override
    public boolean admits(Incoming incoming) {
        Request request = incoming.request();
        List<Piece> pieces = Piece.of(request);
        try {
            xml.verify(pieces);
        } catch (CryptoException e) {
            return refuse(incoming, Response.FORBIDDEN, "139 integrity protection check failed");
        }
        try {
            open(request, pieces);
        } catch (CryptoException e) {
            return refuse(incoming, Response.FORBIDDEN, "140 unable to decrypt XML content");
        }
        if (client.has(SecurityFault.REFUSE_NEW_GROUP_KEY)
                && vault.hasGroupKeys()
                && Piece.of(request).stream().anyMatch(piece -> piece.text().contains("GMK-GKTPs"))) {
            incoming.respond(Response.BAD_REQUEST);
            return false;
        }
        try {
            sessions.incoming(request);
            Optional<String> mikey =
                    Part.find(request, MIKEY).filter(any -> incoming.method().equals(Request.MESSAGE));
            if (mikey.isPresent()) {
                takeCsk(
                        incoming,
                        vault.take(
                                Mikey.readBase64(mikey.get()),
                                Key.Purpose.CSK,
                                client.settings().psi()));
            }
            return mikey.isEmpty();
        } catch (CryptoException e) {
            return refuse(incoming, Response.NOT_ACCEPTABLE_HERE, BAD_MIKEY);
        }
    }

    private void takeCsk(Incoming message, Key key) {
        if (client.has(SecurityFault.REFUSE_NEW_CSK)) {
            message.respond(Response.UNSUPPORTED_MEDIA_TYPE);
            return;
        }
        if (client.has(SecurityFault.KEEP_OLD_CSK)) {
            vault.knowCsk(key);
        } else {
            vault.useCsk(key);
        }
        message.respond(Response.OK);
    }

    /** A response cannot be refused, so what cannot be trusted is taken out of it. */
    @Override
    public void incoming(Response response) {
        List<Piece> pieces = Piece.of(response);
        try {
            xml.verify(pieces);
            open(response, pieces);
            sessions.incoming(response);
        } catch (CryptoException e) {
            Piece.putIn(
                    response,
                    pieces.stream().filter(piece -> !XmlGuard.isXml(piece)).toList());
        }
    }

    private void open(Message message, List<Piece> pieces) throws CryptoException {
        List<Piece> clear = xml.decrypt(pieces);
        if (!clear.equals(pieces)) {
            Piece.putIn(message, clear);
        }
    }

    private boolean refuse(Incoming incoming, int status, String warning) {
        incoming.respond(
                status, "Warning", "399 " + Sockets.uriHost(client.sip().address()) + " \"" + warning + "\"");
        return false;
    }
}
