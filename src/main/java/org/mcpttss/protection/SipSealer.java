package org.mcpttss.protection;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.XmlCipher;
import org.mcpttss.crypto.XmlSigner;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Bytes;
import org.w3c.dom.Element;

/** Protects the SS's SIP messages: adds keys, encrypts, and then signs. */
final class SipSealer {
    private final Context context;

    /** Says whether a case has asked for this, and forgets that it has. */
    private final Predicate<Spoil> asked;

    /** A retransmission must be the same bytes. */
    private final Map<Bytes, Bytes> sealed = Context.recent();

    private int serial;

    SipSealer(Context context, Predicate<Spoil> asked) {
        this.context = context;
        this.asked = asked;
    }

    Bytes seal(Bytes clear) {
        return sealed.computeIfAbsent(clear, any -> {
            SipMessage message = SipDecoder.decode(clear);
            return message.isReadable() ? protect(keyed(message), Context.scopeOf(message)) : clear;
        });
    }

    private Bytes keyed(SipMessage message) {
        Envelope envelope = new Envelope(message.message().bytes());
        for (Envelope.Part part : envelope.parts()) {
            if (part.is(PartType.SDP) && context.policy.media()) {
                envelope.replace(part, secured(part.content(), message));
            } else if (part.is(PartType.MIKEY) && part.content().strip().equals(Key.Purpose.CSK.name())) {
                envelope.replace(
                        part,
                        base64(context.keyring.write(
                                context.profile.ss().psi(),
                                context.user(),
                                Key.fresh(Key.Purpose.CSK),
                                Instant.now(),
                                Bytes.EMPTY)));
            }
        }
        return envelope.result();
    }

    private String secured(String sdp, SipMessage message) {
        Call known = context.calls.get(message.callId());
        // An answer keeps the offer's protocol.
        String protocol = known != null && known.ueProtocol.matches("RTP/S?AVPF?") ? known.ueProtocol : "RTP/SAVP";
        String secured = sdp.replaceAll("(?m)^(m=audio \\S+) RTP/AVPF?", "$1 " + protocol);
        // The call itself is entered when the message is seen on the wire.
        Call call =
                known == null || known.isBegunBy(message) ? new Call(Call.Parties.of(message, false), context) : known;
        if (!call.parties.isPrivate() || call.parties.ueMakesKey() || call.keyedByUe) {
            return secured;
        }
        Stream<String> answerer = message.root().all("mcptt-info").stream()
                .filter(info -> message.isResponse())
                .map(info -> info.valueOf("mcptt-called-party-id"));
        // Every description repeats the line, so that one with the same version is the same.
        String mikey = call.mikey.isEmpty()
                ? base64(new CallKeys(context, asked).fresh(Stream.concat(answerer, call.parties.peers().stream())))
                : call.mikey;
        return secured.replaceFirst("(?m)^m=", "a=key-mgmt:mikey " + mikey + "\r\nm=");
    }

    private static String base64(Bytes bytes) {
        return Base64.getEncoder().encodeToString(bytes.toArray());
    }

    private Bytes protect(Bytes message, String scope) {
        Envelope envelope = new Envelope(message);
        Key csk = context.csk(scope).or(() -> context.csk(Context.SERVER)).orElse(null);
        if (csk == null || envelope.parts().stream().noneMatch(Envelope.Part::isProtectable)) {
            return message;
        }
        // The negative cases are about calls and services, and a NOTIFY may come at any time.
        Predicate<Spoil> wanted = spoil -> !message.startsWith("NOTIFY") && asked.test(spoil);
        Key key = wanted.test(Spoil.UNKNOWN_KEY)
                ? context.keyring.decoy(Key.fresh(Key.Purpose.CSK).id())
                : csk;
        XmlCipher cipher =
                new XmlCipher(wanted.test(Spoil.XML_CIPHER) ? context.keyring.decoy(key.id()) : key, context.user());
        XmlSigner signer =
                new XmlSigner(wanted.test(Spoil.XML_SIGNATURE) ? context.keyring.decoy(key.id()) : key, context.user());
        String alteration = wanted.test(Spoil.XML_ALTERED) ? "<anyExt/>" : "";
        List<String> parts = new ArrayList<>();
        StringBuilder signatures = new StringBuilder();
        for (Envelope.Part part : envelope.parts()) {
            String content =
                    part.isProtectable() && context.policy.confidentiality() ? encrypted(part, cipher) : part.content();
            String headers = "Content-Type: " + part.type() + "\r\n";
            if (!context.policy.integrity()) {
                envelope.replace(part, content);
            } else if (part.isProtectable()) {
                String id = part.field() + "-" + ++serial + "@mcptt-ss";
                headers += "Content-ID: <" + id + ">\r\n";
                signatures.append(signer.sign("cid:" + id, Bytes.ofLatin1(content)));
                int end = Math.max(0, content.lastIndexOf("</"));
                content = content.substring(0, end) + alteration + content.substring(end);
            }
            parts.add(headers + "\r\n" + content);
        }
        if (context.policy.integrity()) {
            parts.add("Content-Type: " + Envelope.SIGNATURES
                    + "\r\n\r\n<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n<signatures xmlns=\""
                    + SignatureCheck.NAMESPACE + "\">" + signatures + "</signatures>\r\n");
            envelope.replaceBody(parts);
        }
        return envelope.result();
    }

    private static String encrypted(Envelope.Part part, XmlCipher cipher) {
        Markup xml = Markup.parse(part.content()).orElse(null);
        if (xml == null) {
            return part.content();
        }
        for (Element element : xml.elements()) {
            for (Sensitive place : Sensitive.at(part, element)) {
                if (place.attribute().isEmpty()) {
                    xml.setContent(element, cipher.encrypt(Bytes.ofLatin1(xml.content(element))));
                } else {
                    xml.setAttribute(
                            element, place.attribute(), cipher.encryptUri(element.getAttribute(place.attribute())));
                }
                if (place.isTyped()) {
                    xml.setAttribute(element, "type", "Encrypted");
                }
            }
        }
        return xml.result();
    }
}
