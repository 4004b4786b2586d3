package org.mcpttss.protection;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Kdf;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Srtp;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Level;
import org.mcpttss.result.Packet;

/** Opens one packet of a call's speech or control, of either side. Of a form that is not settled, each is tried. */
final class MediaOpener {
    private static final int RTP_HEADER = 12;
    private static final String SPEECH = "srtp";
    private static final String CONTROL = "srtcp";
    private static final String SPEECH_CLAUSE = "TS 33.180 7.4 and 7.5";
    private static final String CONTROL_CLAUSE = "TS 33.180 9.4";

    /** What may follow group speech, in words of four bytes: the GMK-ID, the talker's GUK-ID, the roll-over counter. */
    private enum Trailer {
        MKI_THEN_ROC("GUR", "GMK-ID, GUK-ID and roll-over counter"),
        ROC_THEN_MKI("RGU", "roll-over counter, GMK-ID and GUK-ID"),
        MKI_ALONE("GU", "GMK-ID and GUK-ID"),
        SHORT_THEN_ROC("UR", "GUK-ID and roll-over counter"),
        ROC_THEN_SHORT("RU", "roll-over counter and GUK-ID"),
        SHORT_ALONE("U", "GUK-ID");

        final String words;
        final String text;

        Trailer(String words, String text) {
            this.words = words;
            this.text = text;
        }
    }

    private final Context context;
    private final Call call;
    private final Packet packet;
    private final byte[] bytes;
    private final int port;
    private final boolean fromSs;
    private final Inspection inspection = new Inspection();

    private MediaOpener(Context context, Call call, Packet packet, int port, boolean fromSs) {
        this.context = context;
        this.call = call;
        this.packet = packet;
        this.bytes = packet.bytes().toArray();
        this.port = port;
        this.fromSs = fromSs;
    }

    /** What belongs to no call, or is a keep-alive, stays as it is. */
    static Packet open(Context context, Packet packet, boolean fromSs, Instant now) {
        int port = (fromSs ? packet.from() : packet.to()).port();
        Call call = context.ports.get(port);
        if (call == null || packet.bytes().length() < RTP_HEADER || SipDecoder.isKeepAlive(packet.bytes())) {
            return packet;
        }
        MediaOpener opener = new MediaOpener(context, call, packet, port, fromSs);
        Optional<Bytes> clear = RtpCodec.isRtcp(packet.bytes())
                ? opener.control()
                : context.policy.media()
                                && port != call.controlPort
                                && packet.bytes().length() > RTP_HEADER
                        ? opener.speech()
                        : Optional.empty();
        if (fromSs && call.preEstablished && port == call.controlPort) {
            new CallOpener(context, opener.inspection, true, now).control(call, clear.orElse(packet.bytes()));
        }
        return opener.inspection.of(packet, clear.orElse(packet.bytes()));
    }

    /** The word that starts so many words before the end. */
    private int word(int fromEnd) {
        return ByteBuffer.wrap(bytes).getInt(bytes.length - fromEnd * Integer.BYTES);
    }

    private Bytes without(int words) {
        return Bytes.of(bytes, 0, bytes.length - words * Integer.BYTES);
    }

    private Optional<Bytes> control() {
        boolean floor = port == call.controlPort;
        Level level = floor ? Level.MUST : Level.STRICT;
        Key key = context.keyring.find(word(1)).orElse(null);
        Optional<Key> csk = context.csk(Context.SERVER);
        if (key == null) {
            boolean clear = packet.bytes().latin1().startsWith("MC", 8) || !floor;
            if (!clear && csk.isEmpty()) {
                inspection.unopened("the SS has no client-server key for it");
            } else if (floor ? context.policy.floor() : context.policy.media()) {
                flaw(
                        level,
                        CONTROL + "/mki",
                        "SRTCP under " + csk.map(Key::toString).orElse("the client-server key"),
                        clear ? "a packet in the clear" : "the identifier " + Key.hex(word(1)) + ", which names no key",
                        CONTROL_CLAUSE);
            }
            return Optional.empty();
        }
        if (csk.isPresent() && !csk.get().equals(key) && !call.firstCsk.equals(Optional.of(key))) {
            flaw(level, CONTROL + "/mki", "SRTCP under " + csk.get(), "SRTCP under " + key, CONTROL_CLAUSE);
        }
        Bytes sealed = without(1);
        for (Bytes tried : fromSs ? List.of(sealed, MediaSealer.forged(sealed)) : List.of(sealed)) {
            try {
                Srtp.Opened opened =
                        call.stream(port, fromSs, key, Srtp.CONTROL).openRtcp(tried);
                if (!opened.encrypted()) {
                    flaw(level, CONTROL, "an encrypted packet", "one that is only authenticated", CONTROL_CLAUSE);
                }
                return taken(
                        opened,
                        CONTROL,
                        tried.equals(sealed)
                                ? "SRTCP under " + key + "."
                                : "On purpose, the SS has forged this packet.");
            } catch (CryptoException e) {
                // Reported below, unless the SS has forged it.
            }
        }
        flaw(
                level,
                CONTROL + "/tag",
                "a packet that passes authentication under " + key,
                "one that does not",
                CONTROL_CLAUSE);
        return Optional.empty();
    }

    private Optional<Bytes> speech() {
        if (!call.parties.isPrivate()) {
            return groupSpeech();
        }
        // A key that could not be opened has had its finding.
        return call.mikey.isEmpty()
                ? unnamed("a private call key")
                : Optional.ofNullable(call.pck).flatMap(this::privateSpeech);
    }

    private Optional<Bytes> privateSpeech(Key key) {
        if (word(1) != key.id()) {
            return unnamed(key.toString());
        }
        boolean initiator = call.keyedByUe != fromSs;
        for (int session : initiator ? List.of(Srtp.CALLER, Srtp.CALLED) : List.of(Srtp.CALLED, Srtp.CALLER)) {
            Optional<Bytes> clear = attempt(
                    key, session, 1, OptionalInt.empty(), "SRTP under " + key + ", with the CS id " + session + ".");
            if (clear.isPresent()) {
                return clear;
            }
        }
        return unauthentic(key);
    }

    private Optional<Bytes> groupSpeech() {
        Key named = null;
        for (Key key : context.keyring.groupKeys()) {
            int own = Kdf.salted(key.id(), key.value(), context.user());
            for (Trailer trailer : Trailer.values()) {
                int count = trailer.words.length();
                int talker = word(count - trailer.words.indexOf('U'));
                if (trailer.words.contains("G")
                        ? word(count - trailer.words.indexOf('G')) == key.id()
                        : talker == own) {
                    named = key;
                    Optional<Bytes> clear = groupSpeech(key, trailer, talker);
                    if (clear.isPresent()) {
                        checkGroupKey(key, talker, own);
                        return clear;
                    }
                }
            }
        }
        if (named == null
                && context.keyring.recorded
                && context.keyring.groupKeys().isEmpty()) {
            inspection.unopened("neither the capture nor the key file has a group key");
            return Optional.empty();
        }
        return named != null
                ? unauthentic(named)
                : unnamed(context.groupKey(call.parties.group())
                        .map(Key::toString)
                        .orElse("a group key from the group server"));
    }

    private Optional<Bytes> groupSpeech(Key key, Trailer trailer, int talker) {
        int count = trailer.words.length();
        OptionalInt rollOver = trailer.words.contains("R")
                ? OptionalInt.of(word(count - trailer.words.indexOf('R')))
                : OptionalInt.empty();
        String form = "SRTP under " + key + ", followed by " + trailer.text + "; its keys are derived with the ";
        return attempt(key, Srtp.GROUP, count, rollOver, form + "GMK-ID.")
                .or(() -> call.streams.size() > Call.MOST_STREAMS
                        ? Optional.empty()
                        : attempt(key.withId(talker), Srtp.GROUP, count, rollOver, form + "GUK-ID."));
    }

    private void checkGroupKey(Key key, int talker, int own) {
        if (!fromSs && talker != own) {
            flaw(
                    Level.MUST,
                    SPEECH + "/mki",
                    "the user's GUK-ID " + Key.hex(own),
                    "the GUK-ID " + Key.hex(talker),
                    SPEECH_CLAUSE);
        }
        Key newest = context.groupKeys.get(call.parties.group());
        if (newest != null && !newest.equals(key) && !call.firstGroupKey.equals(Optional.of(key))) {
            String group = context.keyring.groupOf(key);
            // Nothing confirmed says when a client must give up a key that has not been revoked.
            boolean older = group.equals(call.parties.group());
            flaw(
                    older ? Level.ADVICE : Level.MUST,
                    SPEECH + "/mki",
                    "speech under " + newest + ", the group's newest key",
                    "speech under " + key + (older ? ", an older one" : ", a key of " + group),
                    SPEECH_CLAUSE);
        }
    }

    private Optional<Bytes> attempt(Key key, int session, int words, OptionalInt rollOver, String form) {
        try {
            return taken(call.stream(port, fromSs, key, session).openRtp(without(words), rollOver), SPEECH, form);
        } catch (CryptoException e) {
            return Optional.empty();
        }
    }

    private Optional<Bytes> taken(Srtp.Opened opened, String field, String form) {
        if (call.said.add(fromSs + form)) {
            inspection.note(form);
        }
        if (opened.replayed()) {
            // A network may duplicate a packet too.
            flaw(
                    Level.ADVICE,
                    field + "/index",
                    "a new index in every packet",
                    "one that has been used",
                    "RFC 3711 3.3.2");
        }
        return Optional.of(opened.packet());
    }

    private Optional<Bytes> unnamed(String due) {
        flaw(
                Level.MUST,
                SPEECH + "/mki",
                "speech under " + due,
                "speech in the clear or under another key",
                SPEECH_CLAUSE);
        return Optional.empty();
    }

    private Optional<Bytes> unauthentic(Key key) {
        flaw(
                Level.MUST,
                SPEECH + "/tag",
                "speech that passes authentication under " + key,
                "a packet that does not",
                SPEECH_CLAUSE);
        return Optional.empty();
    }

    /** A warning is given once in a call. */
    private void flaw(Level level, String field, String expected, String actual, String clause) {
        if (level == Level.MUST || call.said.add(fromSs + field)) {
            inspection.flaw(level, field, expected, actual, clause);
        }
    }
}
