package org.mcpttss.referenceue.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.sip.message.Message;
import javax.sip.message.Request;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Mikey;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.SecurityFault;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.referenceue.net.Sip;

/** Learns the UE's calls from their clear messages, and makes and takes their private call keys. */
final class Sessions {
    private static final Pattern SECTION = Pattern.compile("(?m)^m=(audio|application) (\\d{1,5}) ");
    private static final Pattern KEY_LINE = Pattern.compile("(?m)^a=key-mgmt:mikey (\\S+)");

    private final Client client;
    private final Vault vault;
    private final Map<String, SecureSession> byCallId = new HashMap<>();
    private final Map<Integer, SecureSession> byPort = new HashMap<>();
    private final Key onlyKey = Key.fresh(Key.Purpose.PCK);

    Sessions(Client client, Vault vault) {
        this.client = client;
        this.vault = vault;
    }

    void clear() {
        byCallId.clear();
        byPort.clear();
    }

    Optional<SecureSession> at(int port) {
        return Optional.ofNullable(byPort.get(port));
    }

    boolean protectsSpeech(SecureSession session) {
        return isOn(session, "protect-media", "allow-private-call-media-protection");
    }

    boolean protectsFloor(SecureSession session) {
        return isOn(session, "protect-floor-control-signalling", "allow-private-call-floor-control-protection");
    }

    private boolean isOn(SecureSession session, String ofGroup, String ofUser) {
        return client.configuration()
                .group(session.other)
                .map(group -> group.flag(ofGroup).orElse(true))
                .orElseGet(() -> client.configuration().allows(ofUser));
    }

    private static Optional<Tag> xml(List<Piece> pieces, String type) {
        return pieces.stream()
                .filter(piece -> piece.type().equals(type))
                .findFirst()
                .flatMap(piece -> Tag.parse(piece.text()));
    }

    private static String info(List<Piece> pieces, String name) {
        return xml(pieces, Part.INFO).flatMap(info -> info.text(name)).orElse("");
    }

    private static boolean is(Message message, String method) {
        return message instanceof Request request && request.getMethod().equals(method);
    }

    List<Piece> outgoing(Message message, List<Piece> pieces) {
        if (is(message, Request.REFER)) {
            return refer(message, pieces);
        } else if (is(message, Request.INVITE) && !byCallId.containsKey(Sip.callId(message))) {
            SecureSession session = new SecureSession();
            String callee = xml(pieces, Part.RESOURCE_LISTS)
                    .flatMap(list -> list.first("entry"))
                    .map(entry -> entry.attribute("uri"))
                    .orElse(info(pieces, "mcptt-request-uri"));
            session.begin(info(pieces, "session-type"), callee, true);
            session.preEstablished = session.type.isEmpty();
            byCallId.put(Sip.callId(message), session);
        }
        SecureSession session = byCallId.get(Sip.callId(message));
        return pieces.stream()
                .map(piece -> session != null && piece.type().equals(Part.SDP)
                        ? piece.with(describe(session, piece.text()))
                        : piece)
                .toList();
    }

    private String describe(SecureSession session, String sdp) {
        session.lastSdp = sdp;
        SECTION.matcher(sdp).results().forEach(section -> {
            int port = Integer.parseInt(section.group(2));
            byPort.put(port, session);
            if (section.group(1).equals("audio")) {
                session.speechPort = port;
            } else {
                session.controlPort = port;
            }
        });
        if (!protectsSpeech(session)) {
            return sdp;
        }
        if (session.mustMakeKey() && !client.has(SecurityFault.NO_PCK)) {
            makeKey(session);
        }
        return sdp.replaceFirst(
                "(?m)^(m=audio \\d+) RTP/S?AVP(F?.*\r\n(?:[icb]=.*\r\n)*)", "$1 RTP/SAVP$2" + session.keyLine);
    }

    private void makeKey(SecureSession session) {
        Key key = client.has(SecurityFault.REUSE_PCK)
                ? onlyKey
                : Key.fresh(client.has(SecurityFault.PCK_WRONG_PURPOSE) ? Key.Purpose.CSK : Key.Purpose.PCK);
        byte[] mikey = vault.give(
                key,
                client.has(SecurityFault.PCK_FOR_STRANGER) ? Client.STRANGER : session.other,
                client.has(SecurityFault.PCK_OF_NEXT_PERIOD) ? 1 : 0);
        if (client.has(SecurityFault.PCK_BAD_SIGNATURE)) {
            mikey[mikey.length - 100] ^= 1;
        }
        session.key = key;
        session.madeKey = true;
        session.keyLine = "a=key-mgmt:mikey " + Base64.getEncoder().encodeToString(mikey) + "\r\n";
    }

    /** A call over a pre-established session. Its key goes in an SDP inside the entry's URI (TS 24.379 11.1.1.2.2.1). */
    private List<Piece> refer(Message refer, List<Piece> pieces) {
        SecureSession session =
                byCallId.get(Sip.bare(Sip.header(refer, "Target-Dialog").orElse("")));
        Tag lists = xml(pieces, Part.RESOURCE_LISTS).orElse(null);
        Tag entry = lists == null ? null : lists.first("entry").orElse(null);
        if (session == null || lists == null || entry == null) {
            Optional.ofNullable(session).ifPresent(left -> left.inCall = false);
            return pieces;
        }
        String[] uri = entry.attribute("uri").split("\\?", 2);
        List<String> headers = new ArrayList<>(uri.length == 2 ? List.of(uri[1].split("&", -1)) : List.of());
        List<Piece> body = new ArrayList<>(Piece.of(remove(headers, "Content-Type"), remove(headers, "body"))
                .split());
        session.begin(info(body, "session-type"), uri[0], true);
        if (!session.mustMakeKey() || !protectsSpeech(session)) {
            return pieces;
        }
        if (body.stream().noneMatch(piece -> piece.type().equals(Part.SDP))) {
            body.add(Piece.of(Part.SDP, session.lastSdp));
        }
        body.replaceAll(piece -> piece.type().equals(Part.SDP) ? piece.with(describe(session, piece.text())) : piece);
        Part whole = Piece.join(body);
        headers.addAll(List.of("Content-Type=" + escaped(whole.type()), "body=" + escaped(whole.text())));
        entry.element().setAttribute("uri", uri[0] + "?" + String.join("&", headers));
        return pieces.stream()
                .map(piece -> piece.type().equals(Part.RESOURCE_LISTS)
                        ? piece.with(XmlGuard.written(lists.element()))
                        : piece)
                .toList();
    }

    /** Takes a header out of a URI's, and returns its value. */
    private static String remove(List<String> headers, String name) {
        Optional<String> header =
                headers.stream().filter(one -> one.startsWith(name + "=")).findFirst();
        header.ifPresent(headers::remove);
        return header.map(one ->
                        URLDecoder.decode(one.substring(name.length() + 1).replace("+", "%2B"), UTF_8))
                .orElse("");
    }

    private static String escaped(String value) {
        return URLEncoder.encode(value, UTF_8).replace("+", "%20");
    }

    /** Takes a message in the clear. */
    void incoming(Message message) throws CryptoException {
        List<Piece> pieces = Piece.of(message);
        if (is(message, Request.INVITE)) {
            SecureSession invited = byCallId.computeIfAbsent(Sip.callId(message), id -> new SecureSession());
            String group = info(pieces, "mcptt-calling-group-id");
            if (!invited.inCall) {
                invited.begin(
                        info(pieces, "session-type"),
                        group.isEmpty() ? info(pieces, "mcptt-calling-user-id") : group,
                        false);
            }
        }
        SecureSession session = byCallId.get(Sip.callId(message));
        Optional<String> mikey = Part.find(message, Part.SDP)
                .flatMap(sdp -> KEY_LINE.matcher(sdp).results().findFirst())
                .map(line -> line.group(1));
        if (session != null && mikey.isPresent()) {
            take(session, Mikey.readBase64(mikey.get()));
        }
    }

    void take(SecureSession session, Mikey message) throws CryptoException {
        if (session.key != null && session.key.id() == message.keyId()) {
            return;
        }
        try {
            // Whoever answers a call to several is named only by the message itself.
            session.key = vault.take(
                    message,
                    Key.Purpose.PCK,
                    session.calling || client.has(SecurityFault.ACCEPT_UNKNOWN_KEY) ? "" : session.other);
            session.madeKey = false;
        } catch (CryptoException e) {
            if (!client.has(SecurityFault.SKIP_MIKEY_CHECK)
                    && !(client.has(SecurityFault.ANY_KEY_PERIOD) && vault.isOfLastPeriod(message))) {
                throw e;
            }
        }
    }
}
