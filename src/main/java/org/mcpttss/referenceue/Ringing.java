package org.mcpttss.referenceue;

/** A call that may be waiting for the user's decision. */
interface Ringing {
    boolean isRinging();

    void accept();

    void decline();
}
