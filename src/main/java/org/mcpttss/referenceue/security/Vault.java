package org.mcpttss.referenceue.security;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.crypto.Community;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.GroupKeyParameters;
import org.mcpttss.crypto.Identity;
import org.mcpttss.crypto.Kdf;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.KeySet;
import org.mcpttss.crypto.Mikey;
import org.mcpttss.crypto.UserIdentity;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.SecurityFault;
import org.mcpttss.result.Bytes;

/** The UE's keys, from one sign-in to the next. */
final class Vault {
    private final Client client;
    private final Map<Long, Identity> identities = new HashMap<>();
    private final Map<Integer, Key> csks = new HashMap<>();
    private final Map<String, Key> subscriptions = new HashMap<>();
    private final Map<Integer, Key> groupKeys = new HashMap<>();
    private final Map<String, Key> newestGroupKeys = new LinkedHashMap<>();
    private @Nullable Community community;
    private @Nullable Key csk;

    Vault(Client client) {
        this.client = client;
    }

    void clear() {
        Stream.of(identities, csks, subscriptions, groupKeys, newestGroupKeys).forEach(Map::clear);
        community = null;
        csk = null;
    }

    void provision(Community certificate, List<KeySet> sets) throws CryptoException {
        clear();
        community = certificate;
        for (KeySet set : sets) {
            identities.put(set.period(), new UserIdentity(certificate, set));
        }
        identity(certificate.periodAt(Instant.now()));
        useCsk(Key.fresh(client.has(SecurityFault.CSK_WRONG_PURPOSE) ? Key.Purpose.PCK : Key.Purpose.CSK));
    }

    private Identity identity(long period) throws CryptoException {
        return Optional.ofNullable(identities.get(period))
                .orElseThrow(() -> new CryptoException("no keys for the period " + period));
    }

    Optional<Key> csk() {
        return Optional.ofNullable(csk);
    }

    /** That of a subscription to a document server, or else the MCPTT server's. */
    Optional<Key> csk(String callId) {
        return Optional.ofNullable(subscriptions.getOrDefault(callId, csk));
    }

    Optional<Key> csk(int id) {
        return Optional.ofNullable(csks.get(id));
    }

    void useCsk(Key key) {
        csks.put(key.id(), key);
        csk = key;
    }

    void knowCsk(Key key) {
        csks.put(key.id(), key);
    }

    Key subscriptionKey(String callId) {
        Key key = subscriptions.computeIfAbsent(callId, id -> Key.fresh(Key.Purpose.CSK));
        knowCsk(key);
        return key;
    }

    /** The MIKEY message that gives a key to somebody, made with the keys of so many periods from now. */
    byte[] give(Key key, String to, int periodsAhead) {
        Instant now = Instant.now();
        long period = requireNonNull(community).periodAt(now) + periodsAhead;
        try {
            return Mikey.write(identity(period), to, key, now, period, Bytes.EMPTY)
                    .toArray();
        } catch (CryptoException e) {
            throw new IllegalStateException("the UE's keys have run out", e);
        }
    }

    /** The key in a message for this user. An empty sender stands for whomever the message names. */
    Key take(Mikey message, Key.Purpose purpose, String sender) throws CryptoException {
        Community kms = Optional.ofNullable(community).orElseThrow(() -> new CryptoException("no keys"));
        long period = kms.periodAt(message.time().orElseThrow(() -> new CryptoException("no time")));
        if (!purpose.marks(message.keyId())
                || !message.isSignedBy(kms, sender.isEmpty() ? message.identity(Mikey.INITIATOR) : sender, period)) {
            throw new CryptoException("not a " + purpose + " from its sender");
        }
        return message.open(identity(period));
    }

    boolean isOfLastPeriod(Mikey message) {
        return community != null
                && message.isSignedBy(
                        community, message.identity(Mikey.INITIATOR), community.periodAt(Instant.now()) - 1);
    }

    void takeGroupKey(String hex) {
        try {
            Mikey message = Mikey.read(Bytes.of(HexFormat.of().parseHex(hex)));
            Key own = take(message, Key.Purpose.GMK, "");
            GroupKeyParameters parameters = GroupKeyParameters.unwrap(message.parameters(), own);
            Key key = own.withId(
                    Kdf.salted(own.id(), own.value(), client.settings().mcpttId()));
            if (parameters.revoked()) {
                groupKeys.remove(key.id());
                newestGroupKeys.remove(parameters.group(), key);
            } else {
                groupKeys.put(key.id(), key);
                newestGroupKeys.put(parameters.group(), key);
            }
        } catch (CryptoException | IllegalArgumentException e) {
            // The NOTIFY has been answered, and a key that is not genuine is no news.
        }
    }

    boolean hasGroupKeys() {
        return !groupKeys.isEmpty();
    }

    Optional<Key> groupKey(int id) {
        return Optional.ofNullable(groupKeys.get(id));
    }

    /** A group that has no key, such as a temporary one, goes by that of the user's first group. */
    Optional<Key> groupKey(String group) {
        return Optional.ofNullable(newestGroupKeys.get(group))
                .or(() -> newestGroupKeys.values().stream().findFirst());
    }
}
