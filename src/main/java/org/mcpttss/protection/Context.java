package org.mcpttss.protection;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.crypto.Key;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.SecurityProfile;
import org.mcpttss.result.Bytes;

/** Which keys are in force between the SS and one client. It follows from the packets alone, so a capture gives the same. */
final class Context {
    /** The scope of the key for the MCPTT server. Each subscription to a document server is a scope too, by its Call-ID. */
    static final String SERVER = "";

    private static final int MOST_KEPT = 256;

    final SecurityProfile policy;
    final Profile profile;
    final Keyring keyring;
    final Map<String, Call> calls = recent();

    /** By the SS's port. */
    final Map<Integer, Call> ports = recent();

    /** The newest that the client has been sent, by group. */
    final Map<String, Key> groupKeys = new LinkedHashMap<>();

    /** The calls in which private call keys were first seen, by their values. */
    final Map<Bytes, Call.Parties> firstUses = recent();

    /** Keys that the SS has sent and the client not yet confirmed, by the Call-ID of the MESSAGE. */
    final Map<String, Key> offered = recent();

    /** The groups whose keys a NOTIFY has brought that has no answer yet, by its Call-ID and CSeq. */
    final Map<String, List<String>> notified = recent();

    /** The status with which the client has answered each group's newest key. */
    final Map<String, Integer> groupKeyAnswers = new HashMap<>();

    /** Whether any key has been seen to fit, which shows that a key file belongs to the capture. */
    boolean confirmed;

    private final Map<String, Key> subscriptions = recent();
    private @Nullable Key csk;

    Context(SecurityProfile policy, Profile profile, Keyring keyring) {
        this.policy = policy;
        this.profile = profile;
        this.keyring = keyring;
    }

    /** A map that forgets what has not been used for longest. */
    static <K, V> Map<K, V> recent() {
        return new LinkedHashMap<>(16, 0.75f, true) {
            private static final long serialVersionUID = 1;

            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > MOST_KEPT;
            }
        };
    }

    String user() {
        return profile.ue().mcpttId();
    }

    static String scopeOf(SipMessage message) {
        return message.value("Event").equalsIgnoreCase("xcap-diff") ? message.callId() : SERVER;
    }

    Optional<Key> csk(String scope) {
        return Optional.ofNullable(scope.equals(SERVER) ? csk : subscriptions.get(scope));
    }

    void use(String scope, Key key) {
        if (scope.equals(SERVER)) {
            csk = key;
        } else {
            subscriptions.put(scope, key);
        }
    }

    /** The key of a group; for one that has none, such as a temporary group, that of the profile's first group. */
    Optional<Key> groupKey(String group) {
        return Stream.of(group, profile.identities().getOrDefault("groups.a", ""))
                .map(groupKeys::get)
                .filter(Objects::nonNull)
                .findFirst();
    }
}
