package org.mcpttss.profile;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.mcpttss.input.Mapping;

/** Keeps the SS from sending something legal that a client cannot digest. */
public enum Workaround {
    /** Grants an hour where 4294967295 s is asked for. */
    SHORT_EXPIRY,
    /** Leaves the Floor Indicator out of Floor Deny and Floor Revoke. */
    NO_INDICATOR_IN_REFUSALS,
    /** Adds a phrase to the cause in Floor Deny. */
    DENY_PHRASE,
    /** Sends no AKA challenge whose RES holds a zero byte. */
    NO_ZERO_IN_RES;

    /** Its name in a message table. */
    public String condition() {
        return name().replace('_', '-');
    }

    /** Its key in a profile. */
    String key() {
        return condition().toLowerCase(Locale.ROOT);
    }

    static Set<Workaround> read(Mapping section) {
        section.only(Stream.of(values()).map(Workaround::key).toList());
        Set<Workaround> chosen = EnumSet.allOf(Workaround.class);
        chosen.removeIf(workaround -> !section.flag(workaround.key(), false));
        return chosen;
    }
}
