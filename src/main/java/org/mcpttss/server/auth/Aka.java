package org.mcpttss.server.auth;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.mcpttss.profile.Auth;

/** The home network's side of IMS AKA (RFC 3310, TS 33.102 6.3). A nonce is RAND and AUTN in base64. */
final class Aka {
    /** The low five bits of a sequence number are an index (TS 33.102 annex C). */
    private static final long STEP = 32;

    private static final long SQN_MASK = (1L << 48) - 1;
    private static final int AUTS_BYTES = 14;

    private final Milenage milenage;
    private final byte[] amf;
    private long sqn;

    Aka(Auth auth) {
        HexFormat hex = HexFormat.of();
        byte[] key = hex.parseHex(auth.k());
        milenage = new Milenage(
                key, auth.opc().isEmpty() ? Milenage.opc(key, hex.parseHex(auth.op())) : hex.parseHex(auth.opc()));
        amf = hex.parseHex(auth.amf());
        sqn = auth.sqn();
    }

    String nonce(byte[] rand, Authenticator.@Nullable Flaw flaw) {
        long number = flaw == Authenticator.Flaw.OLD_SQN ? 0 : sqn;
        sqn = (sqn + STEP) & SQN_MASK;
        byte[] mac = milenage.macA(rand, number, amf);
        if (flaw == Authenticator.Flaw.WRONG_MAC) {
            mac[0] ^= 1;
        }
        return Base64.getEncoder()
                .encodeToString(ByteBuffer.allocate(32)
                        .put(rand)
                        .put(Milenage.bytes(number ^ milenage.ak(rand)))
                        .put(amf)
                        .put(mac)
                        .array());
    }

    /** The digest's password: bytes, never text. */
    byte[] res(byte[] rand) {
        return milenage.res(rand);
    }

    /** Goes on from the SIM's sequence number. Returns false if AUTS is not from this SIM. */
    boolean resynchronise(byte[] rand, String encoded) {
        byte[] auts;
        try {
            auts = Base64.getDecoder().decode(encoded);
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
        if (auts.length != AUTS_BYTES) {
            return false;
        }
        long own = Milenage.number(auts) ^ milenage.akStar(rand);
        if (!MessageDigest.isEqual(milenage.macS(rand, own, new byte[2]), Arrays.copyOfRange(auts, 6, AUTS_BYTES))) {
            return false;
        }
        sqn = (own + STEP) & SQN_MASK;
        return true;
    }
}
