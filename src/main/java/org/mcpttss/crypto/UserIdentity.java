package org.mcpttss.crypto;

import org.jspecify.annotations.Nullable;
import org.mcpttss.result.Bytes;

/** An identity as a client has it: from a certificate and a key set. */
public final class UserIdentity implements Identity {
    private final Community community;
    private final KeySet keys;
    private final Sakke sakke;
    private final byte[] uid;
    private Sakke.@Nullable Receiver receiver;

    /** Fails if the signing key is not the user's for that period. */
    public UserIdentity(Community community, KeySet keys) throws CryptoException {
        this.community = community;
        this.keys = keys;
        sakke = Sakke.ofPublicKey(community.encryptionKey());
        uid = community.uid(keys.uri(), keys.period()).toArray();
        signature(Bytes.EMPTY);
    }

    @Override
    public Community community() {
        return community;
    }

    @Override
    public String uri() {
        return keys.uri();
    }

    @Override
    public Bytes sign(Bytes message) {
        try {
            return signature(message);
        } catch (CryptoException e) {
            throw new IllegalStateException("the key has signed before", e);
        }
    }

    private Bytes signature(Bytes message) throws CryptoException {
        Eccsi.Pair pair = new Eccsi.Pair(keys.signingKey(), keys.validationToken());
        return Bytes.of(Eccsi.sign(community.authenticationKey(), uid, pair, message.toArray(), Octets.RANDOM));
    }

    @Override
    public Bytes encapsulate(Bytes key, Bytes other) {
        return Bytes.of(sakke.encapsulate(key.toArray(), other.toArray()));
    }

    @Override
    public synchronized Bytes decapsulate(Bytes data) throws CryptoException {
        if (receiver == null) {
            receiver = sakke.receiver(keys.receiverKey(), uid);
        }
        return Bytes.of(receiver.open(data.toArray()));
    }
}
