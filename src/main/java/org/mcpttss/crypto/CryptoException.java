package org.mcpttss.crypto;

/** Input that is malformed or fails its check. The message says how, and can stand as a finding's actual value. */
public final class CryptoException extends Exception {
    private static final long serialVersionUID = 1;

    public CryptoException(String message) {
        super(message);
    }

    CryptoException(String message, Throwable cause) {
        super(message, cause);
    }
}
