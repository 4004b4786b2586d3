package org.mcpttss.protection;

import java.time.Instant;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mcpttss.crypto.Key;
import org.mcpttss.result.Bytes;

/** Makes the private call key where the SS speaks for the party that must. */
final class CallKeys {
    private final Context context;
    private final Predicate<Spoil> asked;

    CallKeys(Context context, Predicate<Spoil> asked) {
        this.context = context;
        this.asked = asked;
    }

    /** The MIKEY message with a fresh key, signed as the first of these that is named. */
    Bytes fresh(Stream<String> senders) {
        String from = senders.filter(uri -> !uri.isEmpty())
                .findFirst()
                .orElse(context.profile.ss().psi());
        Instant now = Instant.now();
        long period = context.keyring.community.periodAt(now) - (asked.test(Spoil.KEY_PERIOD) ? 1 : 0);
        byte[] mikey = context.keyring
                .write(from, context.user(), Key.fresh(Key.Purpose.PCK), now, period, Bytes.EMPTY)
                .toArray();
        if (asked.test(Spoil.MIKEY_SIGNATURE)) {
            // The last bit of s, which the 65 bytes of the validation token follow.
            mikey[mikey.length - 66] ^= 1;
        }
        return Bytes.of(mikey);
    }
}
