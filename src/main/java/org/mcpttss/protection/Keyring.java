package org.mcpttss.protection;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.mcpttss.crypto.Authority;
import org.mcpttss.crypto.Community;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Mikey;
import org.mcpttss.profile.SecurityProfile;
import org.mcpttss.result.Bytes;

/** Every key that the SS knows. Which of them is in force is for {@link Context} to say. */
final class Keyring {
    final Authority authority;
    final Community community;

    /** Whether the keys come from a file, which may be the wrong one. */
    final boolean recorded;

    private final Consumer<String> log;
    private final Map<Integer, Key> keys = new HashMap<>();
    private final Map<Integer, String> groups = new LinkedHashMap<>();

    /** Opening SAKKE data is the dearest thing that the SS does, so it is done once. */
    private final Map<List<Object>, Bytes> opened = new HashMap<>();

    Keyring(SecurityProfile.Kms kms, Bytes secret, boolean recorded, Consumer<String> log) {
        authority = new Authority(secret, kms.uri(), kms.period(), kms.offset());
        community = authority.community();
        this.recorded = recorded;
        this.log = log;
    }

    void add(Key key) {
        add(key, "");
    }

    void add(Key key, String group) {
        if (!group.isEmpty()) {
            groups.put(key.id(), group);
        }
        if (!key.equals(keys.put(key.id(), key))
                && key.rand().length() >= Key.LENGTH
                && Key.Purpose.nameOf(key.id()).length() == 3) {
            log.accept(KeyFile.line(key, group));
        }
    }

    Optional<Key> find(int id) {
        return Optional.ofNullable(keys.get(id));
    }

    List<Key> groupKeys() {
        return groups.keySet().stream().map(keys::get).toList();
    }

    String groupOf(Key key) {
        return groups.getOrDefault(key.id(), "");
    }

    /** A key that no client has, under any id. It follows from the master secret, so that a capture needs no more. */
    Key decoy(int id) {
        return authority.decoy(id);
    }

    Bytes write(String from, String to, Key key, Instant time, Bytes parameters) {
        long period = community.periodAt(time);
        return write(from, to, key, time, period, parameters);
    }

    /** The period is that of the keys, whatever the time says. */
    Bytes write(String from, String to, Key key, Instant time, long period, Bytes parameters) {
        Bytes message = Mikey.write(authority.identity(from, period), to, key, time, period, parameters);
        try {
            opened.put(List.of(Mikey.read(message).sakke(), to, period), key.value());
        } catch (CryptoException e) {
            throw new IllegalStateException("the SS cannot read its own MIKEY message", e);
        }
        return message;
    }

    Key open(Mikey message, String responder, long period) throws CryptoException {
        List<Object> question = List.of(message.sakke(), responder, period);
        Bytes value = opened.get(question);
        if (value == null) {
            value = message.open(authority.identity(responder, period)).value();
            opened.put(question, value);
        }
        return new Key(message.keyId(), value, message.rand());
    }
}
