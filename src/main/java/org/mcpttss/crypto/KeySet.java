package org.mcpttss.crypto;

import org.mcpttss.result.Bytes;

/** A user's key material for one period, as the KMS hands it out. */
public record KeySet(String uri, long period, Bytes receiverKey, Bytes signingKey, Bytes validationToken) {

    /** Never the keys. */
    @Override
    public String toString() {
        return "the keys of " + uri + " for period " + period;
    }
}
