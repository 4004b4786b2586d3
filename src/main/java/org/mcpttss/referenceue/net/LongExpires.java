package org.mcpttss.referenceue.net;

import gov.nist.javax.sip.header.Expires;

/**
 * An Expires header of up to 2^32 - 1 seconds. The stack insists on its own class, which holds an int, and would end
 * the transaction after that time; so it is shown the largest.
 */
public final class LongExpires extends Expires {
    private static final long serialVersionUID = 1L;

    private final long seconds;

    public LongExpires(long seconds) {
        this.seconds = seconds;
        this.expires = Integer.MAX_VALUE;
    }

    @Override
    public String encodeBody() {
        return Long.toString(seconds);
    }

    @Override
    protected StringBuilder encodeBody(StringBuilder buffer) {
        return buffer.append(seconds);
    }
}
