package org.mcpttss.message.mikey;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Mikey;
import org.mcpttss.message.Field;

/** What a MIKEY message says openly. Whether it is true takes keys, and is judged below the tables. */
public final class MikeyFields {
    public static final List<String> NAMES =
            List.of("purpose", "key-id", "time", "initiator", "responder", "initiator-kms", "responder-kms");

    private MikeyFields() {}

    /** Gives them to a MIKEY part or an {@code a=key-mgmt} line. Base64 has no bytes for each, so they take the whole's. */
    public static Field added(Field whole) {
        try {
            Mikey message = Mikey.readBase64(whole.value().replaceFirst("^(?i:mikey)\\s+", ""));
            List<String> values = List.of(
                    Key.Purpose.nameOf(message.keyId()),
                    Key.hex(message.keyId()),
                    message.time().map(Instant::toString).orElse(""),
                    message.identity(Mikey.INITIATOR),
                    message.identity(Mikey.RESPONDER),
                    message.identity(Mikey.INITIATOR_KMS),
                    message.identity(Mikey.RESPONDER_KMS));
            return new Field(
                    whole.name(),
                    whole.value(),
                    whole.span(),
                    false,
                    IntStream.range(0, NAMES.size())
                            .filter(i -> !values.get(i).isEmpty())
                            .mapToObj(i -> Field.text(NAMES.get(i), values.get(i), whole.span()))
                            .toList());
        } catch (CryptoException e) {
            return whole;
        }
    }
}
