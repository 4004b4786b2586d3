package org.mcpttss.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import org.mcpttss.result.Bytes;

/** A KMS's master secrets, both derived from one seed. Who has them can issue keys for anybody, and act as anybody. */
public final class Authority {
    private final byte[] seed;
    private final BigInteger signingSecret;
    private final BigInteger encryptionSecret;
    private final Sakke sakke;
    private final Community community;

    public Authority(Bytes seed, String kms, long period, long offset) {
        this.seed = seed.toArray();
        signingSecret = scalar(Eccsi.ORDER, "KSAK".getBytes(UTF_8));
        encryptionSecret = scalar(Sakke.ORDER, "z".getBytes(UTF_8));
        sakke = Sakke.ofSecret(encryptionSecret);
        community =
                new Community(kms, period, offset, Sakke.publicKey(encryptionSecret), Eccsi.publicKey(signingSecret));
    }

    /** A number from 1 to order - 1 that the seed and the label fix. */
    private BigInteger scalar(BigInteger order, byte[] label) {
        byte[] bytes = {};
        while (bytes.length * 8 < order.bitLength() + Long.SIZE) {
            bytes = Octets.join(bytes, Octets.hmac(seed, Octets.number(bytes.length, 1), label));
        }
        return new BigInteger(1, bytes).mod(order.subtract(BigInteger.ONE)).add(BigInteger.ONE);
    }

    public Community community() {
        return community;
    }

    /** A key under any id that only the holder of the seed can know. */
    public Key decoy(int id) {
        byte[] bytes = Octets.hmac(seed, "decoy".getBytes(UTF_8), Octets.number(id, Integer.BYTES));
        return new Key(id, Bytes.of(bytes, 0, Key.LENGTH), Bytes.of(bytes, Key.LENGTH, bytes.length));
    }

    /** The same user and period always get the same keys. */
    public KeySet issue(String uri, long period) {
        byte[] uid = community.uid(uri, period).toArray();
        Eccsi.Pair pair = signingPair(uid);
        return new KeySet(uri, period, Sakke.receiverKey(encryptionSecret, uid), pair.ssk(), pair.pvt());
    }

    private Eccsi.Pair signingPair(byte[] uid) {
        return Eccsi.issue(signingSecret, uid, scalar(Eccsi.ORDER, uid));
    }

    public Identity identity(String uri, long period) {
        byte[] uid = community.uid(uri, period).toArray();
        return new Identity() {
            @Override
            public Community community() {
                return community;
            }

            @Override
            public String uri() {
                return uri;
            }

            @Override
            public Bytes sign(Bytes message) {
                try {
                    return Bytes.of(Eccsi.sign(
                            community.authenticationKey(), uid, signingPair(uid), message.toArray(), Octets.RANDOM));
                } catch (CryptoException e) {
                    throw new IllegalStateException("the KMS has issued a key that does not sign", e);
                }
            }

            @Override
            public Bytes encapsulate(Bytes key, Bytes other) {
                return Bytes.of(sakke.encapsulate(key.toArray(), other.toArray()));
            }

            @Override
            public Bytes decapsulate(Bytes data) throws CryptoException {
                return Bytes.of(sakke.receiver(encryptionSecret, uid).open(data.toArray()));
            }
        };
    }
}
