package org.mcpttss.profile;

import java.util.Locale;

/** What a client does before a case. Each includes those before it. */
public enum Preamble {
    NONE,
    REGISTER,
    /** Adds service authorisation. */
    AUTHORISE,
    /** Adds sign-in at the identity server, and the documents. */
    FULL;

    public boolean includes(Preamble other) {
        return compareTo(other) >= 0;
    }

    /** The word for it in a profile. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
