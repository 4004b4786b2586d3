package org.mcpttss.protection;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Key;

/** Finds the key that an encrypted value or a signature of one message names, and says if it is the wrong one. */
final class XmlKeys {
    private final Context context;
    private final String scope;
    private final boolean fromSs;
    private final Inspection inspection;
    private final Set<String> reported = new HashSet<>();

    /** Work with a key that may turn out not to fit. */
    interface Attempt<T> {
        T with(Key key) throws CryptoException;
    }

    XmlKeys(Context context, String scope, boolean fromSs, Inspection inspection) {
        this.context = context;
        this.scope = scope;
        this.fromSs = fromSs;
        this.inspection = inspection;
    }

    /** Nothing if the key is unknown, which has then been reported. A client may leave the name out. */
    <T> Optional<T> use(Optional<String> name, String field, Attempt<T> attempt) throws CryptoException {
        Optional<Key> inForce = context.csk(scope);
        Optional<Key> implied = inForce.or(() -> context.csk(Context.SERVER));
        Optional<Integer> id = name.isPresent() ? Optional.of(Key.idOf(name.get())) : implied.map(Key::id);
        Optional<Key> key = id.flatMap(context.keyring::find);
        if (fromSs && id.isPresent()) {
            return ofSs(id.get(), key, attempt);
        } else if (key.isEmpty() && implied.isEmpty()) {
            if (!inspection.fails()) {
                lacking();
            }
            return Optional.empty();
        }
        Key due = implied.orElseGet(key::get);
        boolean right = key.filter(one -> Key.Purpose.CSK.marks(one.id()) || inForce.isPresent())
                .filter(one -> inForce.isEmpty() || one.equals(due) || context.offered.containsValue(one))
                .isPresent();
        if (!right && reported.add(name.orElse(""))) {
            inspection.must(
                    field,
                    "protection under " + due + ", the key in force",
                    (key.isPresent()
                            ? "protection under " + key.get()
                            : "the key id " + Key.hex(id.orElse(0)) + ", which names no key"),
                    "TS 33.180 9.3");
        }
        if (key.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(fitted(key.get(), attempt.with(key.get())));
    }

    private void lacking() {
        inspection.unopened(
                context.keyring.recorded
                        ? "neither the capture nor the key file has its client-server key"
                        : "the SS has been given no client-server key; let the client sign in again");
    }

    /** A negative case uses a key that the client lacks. */
    private <T> Optional<T> ofSs(int id, Optional<Key> key, Attempt<T> attempt) throws CryptoException {
        try {
            if (key.isPresent()) {
                return Optional.of(fitted(key.get(), attempt.with(key.get())));
            }
        } catch (CryptoException e) {
            return Optional.of(decoyed(id, attempt));
        }
        try {
            return Optional.of(decoyed(id, attempt));
        } catch (CryptoException e) {
            lacking();
            return Optional.empty();
        }
    }

    private <T> T decoyed(int id, Attempt<T> attempt) throws CryptoException {
        T result = attempt.with(context.keyring.decoy(id));
        inspection.note(
                "On purpose, the SS has used a key that the client does not have, under the id " + Key.hex(id) + ".");
        return result;
    }

    /** A capture may begin after the key was uploaded; the first that fits is then the one in force. */
    private <T> T fitted(Key key, T result) {
        context.confirmed = true;
        if (context.csk(scope).isEmpty() && Key.Purpose.CSK.marks(key.id())) {
            context.use(scope, key);
        }
        inspection.note("The XML is protected under " + key + ".");
        return result;
    }
}
