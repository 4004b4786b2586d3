package org.mcpttss.crypto;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Arrays;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECCSIPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECCSIPublicKeyParameters;
import org.bouncycastle.crypto.params.ParametersWithRandom;
import org.bouncycastle.crypto.signers.ECCSISigner;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.util.BigIntegers;
import org.mcpttss.result.Bytes;

/** ECCSI signatures (RFC 6507) on P-256. Bouncy Castle signs and verifies, but cannot issue keys from a given secret. */
final class Eccsi {
    static final int SIGNATURE_LENGTH = 129;
    private static final int SCALAR = 32;
    private static final X9ECParameters CURVE = CustomNamedCurves.getByName("secp256r1");
    static final BigInteger ORDER = CURVE.getN();

    private Eccsi() {}

    /** A secret signing key and its public validation token. */
    record Pair(Bytes ssk, Bytes pvt) {}

    static Bytes publicKey(BigInteger ksak) {
        return Bytes.of(CURVE.getG().multiply(ksak).getEncoded(false));
    }

    static Pair issue(BigInteger ksak, byte[] id, BigInteger ephemeral) {
        Bytes pvt = publicKey(ephemeral);
        BigInteger hs = new BigInteger(
                1, Octets.sha256(CURVE.getG().getEncoded(false), publicKey(ksak).toArray(), id, pvt.toArray()));
        BigInteger ssk = ksak.add(hs.multiply(ephemeral)).mod(ORDER);
        return new Pair(Bytes.of(BigIntegers.asUnsignedByteArray(SCALAR, ssk)), pvt);
    }

    /** Fails if the pair was not issued for this identity under this key. */
    static byte[] sign(Bytes kpak, byte[] id, Pair pair, byte[] message, SecureRandom random) throws CryptoException {
        try {
            ECCSISigner signer = new ECCSISigner(point(kpak.toArray()), CURVE, new SHA256Digest(), id);
            var key = new ECCSIPrivateKeyParameters(
                    new BigInteger(1, pair.ssk().toArray()),
                    new ECCSIPublicKeyParameters(point(pair.pvt().toArray())));
            signer.init(true, new ParametersWithRandom(key, random));
            signer.update(message, 0, message.length);
            return signer.generateSignature();
        } catch (IllegalArgumentException | org.bouncycastle.crypto.CryptoException e) {
            throw new CryptoException("a signing key that does not fit the identity", e);
        }
    }

    static boolean verifies(Bytes kpak, byte[] id, byte[] message, byte[] signature) {
        if (signature.length != SIGNATURE_LENGTH
                || !isScalar(Arrays.copyOf(signature, SCALAR))
                || !isScalar(Arrays.copyOfRange(signature, SCALAR, 2 * SCALAR))) {
            return false;
        }
        try {
            ECCSISigner signer = new ECCSISigner(point(kpak.toArray()), CURVE, new SHA256Digest(), id);
            signer.init(
                    false,
                    new ECCSIPublicKeyParameters(point(Arrays.copyOfRange(signature, 2 * SCALAR, SIGNATURE_LENGTH))));
            signer.update(message, 0, message.length);
            return signer.verifySignature(signature);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static boolean isScalar(byte[] bytes) {
        return new BigInteger(1, bytes).mod(ORDER).signum() != 0;
    }

    private static ECPoint point(byte[] encoded) {
        if (encoded.length != 1 + 2 * SCALAR) {
            throw new IllegalArgumentException("no uncompressed point");
        }
        return CURVE.getCurve().decodePoint(encoded);
    }
}
