package org.mcpttss.crypto;

import org.mcpttss.result.Bytes;

/** One party in one key period, with its secrets. */
public interface Identity {
    Community community();

    String uri();

    Bytes sign(Bytes message);

    /** Encapsulates a key for another party's UID. */
    Bytes encapsulate(Bytes key, Bytes uid);

    /** Opens a key that was encapsulated for this one. */
    Bytes decapsulate(Bytes data) throws CryptoException;
}
