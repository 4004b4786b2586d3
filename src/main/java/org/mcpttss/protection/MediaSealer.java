package org.mcpttss.protection;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.mcpttss.crypto.Kdf;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Srtp;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.floor.FloorType;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.result.Bytes;

/** Protects the SS's speech and floor control (TS 33.180 7.4, 7.5 and 9.4). */
final class MediaSealer {
    private static final byte PCK_FIELD = (byte) 192;

    private final Context context;
    private final Predicate<Spoil> asked;

    /** One index for all calls under a key: the SS's SSRC is the same in each, and no IV may come twice. */
    private final Map<Key, Srtp> control = Context.recent();

    private final Map<Integer, Bytes> last = Context.recent();

    MediaSealer(Context context, Predicate<Spoil> asked) {
        this.context = context;
        this.asked = asked;
    }

    /** Nothing for speech that has no key yet. */
    Optional<Bytes> seal(int port, Bytes clear) {
        Call call = context.ports.get(port);
        if (call == null || SipDecoder.isKeepAlive(clear)) {
            return Optional.of(clear);
        } else if (RtpCodec.isRtcp(clear)) {
            boolean on = port == call.controlPort ? context.policy.floor() : context.policy.media();
            Bytes whole = call.preEstablished && context.policy.media() ? keyed(call, clear) : clear;
            return Optional.of(context.csk(Context.SERVER)
                    .filter(any -> on)
                    .map(key -> control(port, whole, key))
                    .orElse(whole));
        } else if (!context.policy.media()) {
            return Optional.of(clear);
        } else if (call.parties.isPrivate()) {
            return Optional.ofNullable(call.pck)
                    .map(key -> followed(
                            call.stream(-port, true, key, call.keyedByUe ? Srtp.CALLED : Srtp.CALLER)
                                    .protectRtp(clear),
                            key.id()));
        }
        String talker = context.profile.identities().getOrDefault("users.b", "");
        return context.groupKey(call.parties.group()).map(key -> {
            // The opener keeps its own stream under the port itself.
            Srtp stream = call.stream(-port, true, key, Srtp.GROUP);
            return followed(
                    stream.protectRtp(clear),
                    key.id(),
                    Kdf.salted(key.id(), key.value(), talker),
                    stream.rollOver(clear));
        });
    }

    /** A Connect that begins a private call brings its key (TS 24.380 8.3.4). */
    private Bytes keyed(Call call, Bytes packet) {
        Optional<Call.Parties> parties = FloorDecoder.decode(packet).stream()
                .filter(message -> FloorDecoder.type(message).equals(Optional.of(FloorType.CONNECT)))
                .map(FloorDecoder::fields)
                .filter(fields -> fields.first("pck").isEmpty())
                .map(Call.Parties::connected)
                .filter(Call.Parties::isPrivate)
                .findFirst();
        if (parties.isEmpty() || (call.busy && (call.keyedByUe || call.mikey.isEmpty()))) {
            return packet;
        }
        byte[] mikey = call.busy
                ? Base64.getDecoder().decode(call.mikey)
                : new CallKeys(context, asked)
                        .fresh(parties.get().peers().stream())
                        .toArray();
        int words = (packet.length() + 3 + mikey.length + 3) / Integer.BYTES;
        return Bytes.of(ByteBuffer.allocate(words * Integer.BYTES)
                .put(packet.toArray())
                .put(PCK_FIELD)
                .putShort((short) mikey.length)
                .put(mikey)
                .putShort(2, (short) (words - 1))
                .array());
    }

    /** Turns a genuine SRTCP packet, without its MKI, into one whose tag is wrong, and back. */
    static Bytes forged(Bytes packet) {
        byte[] bytes = packet.toArray();
        bytes[bytes.length - Integer.BYTES - 1] ^= 1;
        return Bytes.of(bytes);
    }

    private Bytes control(int port, Bytes clear, Key key) {
        if (asked.test(Spoil.FLOOR_IN_CLEAR)) {
            return clear;
        } else if (asked.test(Spoil.FLOOR_FORGED)) {
            // It decrypts well and has a new index, so that only authentication can refuse it.
            return followed(forged(stream(key).protectRtcp(clear)), key.id());
        }
        Bytes before = last.get(port);
        Bytes sealed = before != null && asked.test(Spoil.FLOOR_REPLAYED)
                ? before
                : followed(stream(key).protectRtcp(clear), key.id());
        last.put(port, sealed);
        return sealed;
    }

    private Srtp stream(Key key) {
        return control.computeIfAbsent(key, any -> Srtp.of(key, Srtp.CONTROL));
    }

    private static Bytes followed(Bytes packet, int... words) {
        ByteBuffer out = ByteBuffer.allocate(packet.length() + Integer.BYTES * words.length)
                .put(packet.toArray());
        Arrays.stream(words).forEach(out::putInt);
        return Bytes.of(out.array());
    }
}
