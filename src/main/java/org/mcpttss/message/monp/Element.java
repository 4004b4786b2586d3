package org.mcpttss.message.monp;

import java.util.List;
import java.util.Locale;

/** The mandatory elements of MONP messages. They have no tag, so only their place in a message says what they are. */
enum Element {
    CALL_ID(2),
    CALL_TYPE(1, "basic", "broadcast", "emergency", "imminent-peril", "private", "emergency-private"),
    /** In milliseconds. */
    REFRESH(2),
    /** In seconds since 1970. */
    START_TIME(5),
    /** Of the last change of the call's type. */
    CHANGE_TIME(5),
    MODE(1, "automatic", "manual"),
    REASON(1, "reject", "media-failure", "busy", "security-failure", "failed"),
    GROUP(0),
    ORIGINATOR(0),
    /** The last user to change the call's type. */
    CHANGED_BY(0),
    SENDER(0),
    CALLER(0),
    CALLEE(0),
    ORGANISATION(0),
    SDP(0);

    /** In bytes; 0 for text after a length of two bytes. */
    final int size;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> words;

    Element(int size, String... words) {
        this.size = size;
        this.words = List.of(words);
    }

    String field() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The code of the first of its words. */
    int firstCode() {
        return this == CALL_TYPE ? 1 : 0;
    }

    /** A code's word, or the number itself. */
    String text(long code) {
        long index = code - firstCode();
        return index >= 0 && index < words.size() ? words.get((int) index) : String.valueOf(code);
    }
}
