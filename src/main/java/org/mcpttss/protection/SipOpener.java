package org.mcpttss.protection;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Mikey;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Level;
import org.mcpttss.result.Packet;

/** Opens one SIP message, of either side: takes the keys that it brings, verifies it, and then decrypts it. */
final class SipOpener {
    private static final String MIKEY = PartType.MIKEY.field();
    private static final Pattern OTHER_SERVICE = Pattern.compile("(?i)mc(data|video)");

    private final Context context;
    private final Packet packet;
    private final boolean fromSs;
    private final Instant now;
    private final Inspection inspection = new Inspection();
    private final SipMessage head;
    private final Envelope envelope;
    private final String scope;

    SipOpener(Context context, Packet packet, boolean fromSs, Instant now) {
        this.context = context;
        this.packet = packet;
        this.fromSs = fromSs;
        this.now = now;
        head = SipDecoder.decodeHeaders(packet.bytes());
        envelope = new Envelope(packet.bytes());
        scope = Context.scopeOf(head);
    }

    Packet open() {
        if (!fromSs && head.status() >= 200) {
            Key confirmed = context.offered.remove(head.callId());
            if (confirmed != null && head.status() < 300) {
                context.use(Context.SERVER, confirmed);
            }
            Objects.requireNonNullElse(context.notified.remove(transaction()), List.<String>of())
                    .forEach(group -> context.groupKeyAnswers.put(group, head.status()));
        }
        if (!head.isReadable()
                || head.message().limitPassed().isPresent()
                || (envelope.parts().isEmpty() && !head.is("REFER"))
                || isForOtherService()) {
            return packet;
        }
        Optional<Envelope.Part> mikey = mikeyPart();
        mikey.ifPresentOrElse(this::takeCsk, this::missCsk);
        XmlKeys keys = new XmlKeys(context, scope, fromSs, inspection);
        new SignatureCheck(context, keys, inspection).check(envelope.parts(), !fromSs && context.policy.integrity());
        XmlOpener xml = new XmlOpener(context, keys, inspection);
        for (Envelope.Part part : envelope.parts()) {
            if (SignatureCheck.holdsSignatures(part)) {
                envelope.remove(part);
            } else if (part.isProtectable()) {
                if (!fromSs && context.policy.confidentiality()) {
                    // Only the official suite is known to want a list of documents hidden.
                    xml.demandEncryption(
                            part,
                            part.is(PartType.RESOURCE_LISTS) && !scope.equals(Context.SERVER)
                                    ? Level.STRICT
                                    : Level.MUST);
                }
                String clear = xml.open(part);
                envelope.replace(part, clear);
                if (fromSs && part.is(PartType.XCAP_DIFF)) {
                    context.notified.put(transaction(), GroupKeys.read(clear, context, inspection, now));
                }
            }
        }
        Bytes clear = envelope.result();
        if (head.sequenceMethod().matches("INVITE|UPDATE|ACK|PRACK")) {
            new CallOpener(context, inspection, fromSs, now).follow(SipDecoder.decode(clear));
        } else if (head.is("REFER")) {
            new CallOpener(context, inspection, fromSs, now).refer(SipDecoder.decode(clear));
        }
        return inspection.of(packet, clear);
    }

    private String transaction() {
        return head.callId() + " " + head.sequence() + " " + head.sequenceMethod();
    }

    /** A client has other keys for its other services. */
    private boolean isForOtherService() {
        return envelope.parts().stream().noneMatch(part -> part.is(PartType.MCPTT_INFO))
                && Stream.concat(
                                envelope.parts().stream().map(Envelope.Part::type),
                                head.written("P-Preferred-Service").stream())
                        .anyMatch(OTHER_SERVICE.asPredicate());
    }

    /** One REGISTER may bring a key for each service. */
    private Optional<Envelope.Part> mikeyPart() {
        List<Envelope.Part> all = envelope.parts().stream()
                .filter(part -> part.is(PartType.MIKEY))
                .toList();
        return all.stream()
                .filter(this::isForServer)
                .findFirst()
                .or(() -> all.stream().findFirst());
    }

    private boolean isForServer(Envelope.Part part) {
        try {
            return SipUri.equivalent(
                    context.profile.ss().psi(), Mikey.readBase64(part.content()).identity(Mikey.RESPONDER));
        } catch (CryptoException e) {
            return false;
        }
    }

    private void takeCsk(Envelope.Part part) {
        MikeyCheck check = new MikeyCheck(context, inspection, MIKEY, now);
        MikeyCheck.Party user = MikeyCheck.Party.of(context.user());
        MikeyCheck.Party server = MikeyCheck.Party.of(
                scope.equals(Context.SERVER) ? context.profile.ss().psi() : head.value(SipMessage.REQUEST_URI));
        check.open(part.content(), Key.Purpose.CSK, fromSs ? server : user, fromSs ? user : server)
                .ifPresent(key -> {
                    context.keyring.add(key);
                    if (fromSs) {
                        context.offered.put(head.callId(), key);
                    } else {
                        context.use(scope, key);
                    }
                });
    }

    /** The key goes with the access token. */
    private void missCsk() {
        boolean authorises = !fromSs
                && head.method().matches("REGISTER|PUBLISH|SUBSCRIBE")
                && head.toTag().isEmpty()
                && envelope.parts().stream()
                        .anyMatch(part ->
                                part.is(PartType.MCPTT_INFO) && part.content().contains("mcptt-access-token"));
        if (authorises && context.policy.usesCsk() && !(head.is("SUBSCRIBE") && scope.equals(Context.SERVER))) {
            inspection.flaw(
                    context.csk(Context.SERVER).isEmpty() ? Level.MUST : Level.STRICT,
                    MIKEY,
                    "a part with the client-server key",
                    "absent",
                    "TS 24.379 7.2; TS 33.180 5.4");
        }
    }
}
