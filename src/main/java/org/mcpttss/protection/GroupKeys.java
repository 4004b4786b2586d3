package org.mcpttss.protection;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.GroupKeyParameters;
import org.mcpttss.crypto.Kdf;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Mikey;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.result.Bytes;
import org.w3c.dom.Element;

/** Makes the group keys of one client and writes them for a NOTIFY (TS 24.481 7.7; TS 33.180 5.7), and reads them back. */
final class GroupKeys {
    private static final String NAMESPACE = "urn:3gpp:ns:mcpttGKTP:1.0";

    private final Map<String, String> documents = new HashMap<>();
    private final Context context;

    GroupKeys(Context context) {
        this.context = context;
    }

    /** The same until the key is replaced. */
    String document(String group) {
        return documents.computeIfAbsent(group, this::make);
    }

    void replace(String group) {
        documents.put(group, make(group));
        context.groupKeyAnswers.remove(group);
    }

    /** Nothing once the client has confirmed the group's newest key. A client need not ask for group keys at all. */
    Optional<String> lack(String group) {
        int status = context.groupKeyAnswers.getOrDefault(group, 0);
        if (status / 100 == 2) {
            return Optional.empty();
        }
        return Optional.of(
                !context.groupKeys.containsKey(group)
                        ? "inconclusive: The client has not subscribed to the keys of " + group + "."
                        : status == 0
                                ? "The client did not answer the NOTIFY with the key of " + group + "."
                                : "The client answered the NOTIFY with the key of " + group + " with " + status + ".");
    }

    private String make(String group) {
        Instant now = Instant.now();
        Key key = Key.fresh(Key.Purpose.GMK);
        Key own = key.withId(Kdf.salted(key.id(), key.value(), context.user()));
        Bytes parameters = new GroupKeyParameters(group, false).wrap(own, now, GroupKeyParameters.Wrapping.DIRECT);
        String server =
                "gms." + SipUri.parse(context.profile.ss().psi()).orElseThrow().host();
        Bytes message = context.keyring.write(server, context.user(), own, now, parameters);
        return "<GKTPs xmlns=\"" + NAMESPACE + "\"><GMK-GKTPs><GKTP id=\"" + Integer.toUnsignedString(key.id()) + "\">"
                + HexFormat.of().formatHex(message.toArray()) + "</GKTP></GMK-GKTPs></GKTPs>";
    }

    /** Takes the keys in a clear xcap-diff body from the server, and returns their groups. */
    static List<String> read(String diff, Context context, Inspection inspection, Instant now) {
        List<String> groups = new ArrayList<>();
        for (Element payload :
                Markup.parse(diff).map(xml -> xml.all(NAMESPACE, "GKTP")).orElse(List.of())) {
            try {
                Mikey message = Mikey.read(Bytes.of(
                        HexFormat.of().parseHex(payload.getTextContent().strip())));
                // A key is sent again as it was made, so its age says nothing.
                Optional<Key> own = new MikeyCheck(
                                context,
                                inspection,
                                "xcap-diff/GKTP",
                                message.time().orElse(now))
                        .open(
                                message,
                                Key.Purpose.GMK,
                                new MikeyCheck.Party(List.of(), org.mcpttss.result.Level.MUST),
                                MikeyCheck.Party.of(context.user()));
                if (own.isPresent()) {
                    String group = GroupKeyParameters.unwrap(message.parameters(), own.get())
                            .group();
                    Key key = own.get()
                            .withId(Kdf.salted(own.get().id(), own.get().value(), context.user()));
                    context.keyring.add(key, group);
                    context.groupKeys.put(group, key);
                    groups.add(group);
                }
            } catch (CryptoException | IllegalArgumentException e) {
                inspection.note("A group key cannot be read: " + Text.excerpt(String.valueOf(e.getMessage())) + ".");
            }
        }
        return groups;
    }
}
