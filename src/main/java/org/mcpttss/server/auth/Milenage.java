package org.mcpttss.server.auth;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The authentication functions of TS 35.206. */
final class Milenage {
    private static final int BLOCK = 16;
    private static final int SQN_BYTES = 6;

    private final byte[] key;
    private final byte[] opc;

    Milenage(byte[] key, byte[] opc) {
        this.key = key.clone();
        this.opc = opc.clone();
    }

    static byte[] opc(byte[] key, byte[] op) {
        return xor(encrypt(key, op), op);
    }

    /** f1: by this the SIM knows the network. */
    byte[] macA(byte[] rand, long sqn, byte[] amf) {
        return Arrays.copyOf(first(rand, sqn, amf), 8);
    }

    /** f1*: by this the network knows a SIM's sequence number to be true. */
    byte[] macS(byte[] rand, long sqn, byte[] amf) {
        return Arrays.copyOfRange(first(rand, sqn, amf), 8, BLOCK);
    }

    /** f2. */
    byte[] res(byte[] rand) {
        return Arrays.copyOfRange(later(rand, 0, 1), 8, BLOCK);
    }

    /** f5: hides the sequence number of a challenge. */
    long ak(byte[] rand) {
        return number(later(rand, 0, 1));
    }

    /** f5*: hides the SIM's own. */
    long akStar(byte[] rand) {
        return number(later(rand, 12, 8));
    }

    /** The first 48 bits. */
    static long number(byte[] bytes) {
        return new BigInteger(1, bytes, 0, SQN_BYTES).longValue();
    }

    static byte[] bytes(long sqn) {
        return Arrays.copyOfRange(ByteBuffer.allocate(8).putLong(sqn).array(), 8 - SQN_BYTES, 8);
    }

    private byte[] first(byte[] rand, long sqn, byte[] amf) {
        byte[] input = ByteBuffer.allocate(BLOCK)
                .put(bytes(sqn))
                .put(amf)
                .put(bytes(sqn))
                .put(amf)
                .array();
        return xor(encrypt(key, xor(temp(rand), rotated(xor(input, opc), 8))), opc);
    }

    private byte[] later(byte[] rand, int rotation, int constant) {
        byte[] input = rotated(xor(temp(rand), opc), rotation);
        input[BLOCK - 1] ^= (byte) constant;
        return xor(encrypt(key, input), opc);
    }

    private byte[] temp(byte[] rand) {
        return encrypt(key, xor(rand, opc));
    }

    private static byte[] rotated(byte[] block, int bytes) {
        return ByteBuffer.allocate(BLOCK)
                .put(block, bytes, BLOCK - bytes)
                .put(block, 0, bytes)
                .array();
    }

    private static byte[] xor(byte[] first, byte[] second) {
        byte[] result = first.clone();
        for (int i = 0; i < BLOCK; i++) {
            result[i] ^= second[i];
        }
        return result;
    }

    private static byte[] encrypt(byte[] key, byte[] block) {
        try {
            // On one block with a zero IV, CBC is the bare cipher.
            Cipher aes = Cipher.getInstance("AES/CBC/NoPadding");
            aes.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"), new IvParameterSpec(new byte[BLOCK]));
            return aes.doFinal(block);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no AES", e);
        }
    }
}
