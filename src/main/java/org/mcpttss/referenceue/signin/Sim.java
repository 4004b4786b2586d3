package org.mcpttss.referenceue.signin;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.HexFormat;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;
import org.mcpttss.referenceue.Account;

/** The SIM's side of AKA (TS 33.102 6.3.3), with Milenage (TS 35.206). */
final class Sim {

    @SuppressWarnings("ArrayRecordComponent") // An answer is read once, and never compared.
    sealed interface Answer {
        record Accepted(byte[] res) implements Answer {}

        /** The challenge is genuine but old. */
        record OutOfStep(byte[] auts) implements Answer {}

        record Forged() implements Answer {}
    }

    private final byte[] key;
    private final byte[] opc;
    private long highest;

    Sim(Account.Secret.Aka secret) {
        key = HexFormat.of().parseHex(secret.k());
        byte[] op = HexFormat.of().parseHex(secret.op());
        opc = op.length == 0 ? HexFormat.of().parseHex(secret.opc()) : xor(aes(op), op);
        highest = secret.sqn();
    }

    /** The challenge is RAND and then AUTN. */
    Answer answer(byte[] challenge) {
        if (challenge.length < 32) {
            return new Answer.Forged();
        }
        byte[] temp = aes(xor(Arrays.copyOf(challenge, 16), opc));
        byte[] second = out(temp, 0, 1);
        byte[] sqn = xor(Arrays.copyOfRange(challenge, 16, 22), second);
        byte[] macs = macs(temp, sqn, Arrays.copyOfRange(challenge, 22, 24));
        if (!Arrays.equals(macs, 0, 8, challenge, 24, 32)) {
            return new Answer.Forged();
        }
        long number = new BigInteger(1, sqn).longValue();
        if (number > highest) {
            highest = number;
            return new Answer.Accepted(Arrays.copyOfRange(second, 8, 16));
        }
        byte[] own = Arrays.copyOfRange(ByteBuffer.allocate(8).putLong(highest).array(), 2, 8);
        return new Answer.OutOfStep(ByteBuffer.allocate(14)
                .put(xor(own, out(temp, 12, 8)))
                .put(macs(temp, own, new byte[2]), 8, 8)
                .array());
    }

    /** MAC-A and then MAC-S. */
    private byte[] macs(byte[] temp, byte[] sqn, byte[] amf) {
        byte[] in = ByteBuffer.allocate(16).put(sqn).put(amf).put(sqn).put(amf).array();
        return xor(aes(xor(temp, rotated(xor(in, opc), 8))), opc);
    }

    private byte[] out(byte[] temp, int bytesToRotate, int constant) {
        byte[] in = rotated(xor(temp, opc), bytesToRotate);
        in[15] = (byte) (in[15] ^ constant);
        return xor(aes(in), opc);
    }

    private static byte[] rotated(byte[] block, int bytes) {
        return ByteBuffer.allocate(16)
                .put(block, bytes, 16 - bytes)
                .put(block, 0, bytes)
                .array();
    }

    /** As long as the first. */
    private static byte[] xor(byte[] first, byte[] second) {
        byte[] result = first.clone();
        for (int i = 0; i < result.length; i++) {
            result[i] ^= second[i];
        }
        return result;
    }

    @SuppressWarnings("InsecureCryptoUsage") // Milenage is defined on single blocks.
    private byte[] aes(byte[] block) {
        try {
            Cipher cipher = Cipher.getInstance("AES/ECB/NoPadding");
            cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"));
            return cipher.doFinal(block);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
