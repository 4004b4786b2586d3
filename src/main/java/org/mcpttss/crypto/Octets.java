package org.mcpttss.crypto;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Arrays;
import java.util.Base64;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The JDK's primitives, on arrays. */
final class Octets {
    static final int GCM_TAG = 16;
    static final SecureRandom RANDOM = new SecureRandom();

    private Octets() {}

    static byte[] random(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    static byte[] join(byte[]... pieces) {
        return org.bouncycastle.util.Arrays.concatenate(pieces);
    }

    /** The last bytes of a number, big-endian. */
    static byte[] number(long value, int length) {
        return Arrays.copyOfRange(
                ByteBuffer.allocate(Long.BYTES).putLong(value).array(), Long.BYTES - length, Long.BYTES);
    }

    static byte[] xor(byte[] left, byte[] right) {
        byte[] result = left.clone();
        for (int i = 0; i < result.length; i++) {
            result[i] ^= right[i];
        }
        return result;
    }

    static byte[] base64(String text) throws CryptoException {
        try {
            return Base64.getDecoder().decode(text.replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw new CryptoException("text that is not base64", e);
        }
    }

    static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    static byte[] sha256(byte[]... pieces) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(join(pieces));
        } catch (GeneralSecurityException e) {
            throw missing(e);
        }
    }

    static byte[] hmac(byte[] key, byte[]... pieces) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            return mac.doFinal(join(pieces));
        } catch (GeneralSecurityException e) {
            throw missing(e);
        }
    }

    static Cipher aes(String transformation, int mode, byte[] key, @Nullable AlgorithmParameterSpec parameters)
            throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance(transformation);
        cipher.init(mode, new SecretKeySpec(key, "AES"), parameters);
        return cipher;
    }

    /** The cipher text, then the tag. */
    static byte[] encrypt(byte[] key, byte[] iv, byte[] associated, byte[] plain) {
        try {
            return gcm(Cipher.ENCRYPT_MODE, key, iv, associated, plain);
        } catch (GeneralSecurityException e) {
            throw missing(e);
        }
    }

    static byte[] decrypt(byte[] key, byte[] iv, byte[] associated, byte[] sealed) throws CryptoException {
        if (sealed.length < GCM_TAG) {
            throw new CryptoException("too few bytes for an authentication tag");
        }
        try {
            return gcm(Cipher.DECRYPT_MODE, key, iv, associated, sealed);
        } catch (GeneralSecurityException e) {
            throw new CryptoException("an authentication tag that does not fit", e);
        }
    }

    private static byte[] gcm(int mode, byte[] key, byte[] iv, byte[] associated, byte[] input)
            throws GeneralSecurityException {
        Cipher cipher = aes("AES/GCM/NoPadding", mode, key, new GCMParameterSpec(GCM_TAG * 8, iv));
        cipher.updateAAD(associated);
        return cipher.doFinal(input);
    }

    static IllegalStateException missing(Exception e) {
        return new IllegalStateException("the JDK lacks a standard algorithm", e);
    }
}
