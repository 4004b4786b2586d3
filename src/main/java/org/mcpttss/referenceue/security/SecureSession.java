package org.mcpttss.referenceue.security;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Srtp;

/** The keys of one SIP session, and of the call that is in it now. */
final class SecureSession {
    private final Map<List<Object>, Srtp> streams = new HashMap<>();

    /** Empty while a pre-established session has had no call. */
    String type = "";

    /** The other user, or the group. */
    String other = "";

    boolean preEstablished;
    boolean calling;
    boolean inCall;
    boolean deaf;

    @Nullable
    Key key;

    boolean madeKey;

    /** The line that gave the key away, which every later description repeats. */
    String keyLine = "";

    String lastSdp = "";
    int speechPort;
    int controlPort;

    void begin(String sessionType, String party, boolean asCaller) {
        type = sessionType;
        other = party;
        calling = asCaller;
        inCall = !type.isEmpty();
        key = null;
        madeKey = false;
        keyLine = "";
    }

    boolean isPrivate() {
        return type.matches("private|first-to-answer|ambient-listening");
    }

    /** In a first-to-answer call the caller cannot know whom to make it for. */
    boolean mustMakeKey() {
        return isPrivate() && key == null && calling != type.equals("first-to-answer");
    }

    Srtp stream(String direction, Key master, int cryptoSession) {
        return streams.computeIfAbsent(
                List.of(direction, master, cryptoSession), any -> Srtp.of(master, cryptoSession));
    }
}
