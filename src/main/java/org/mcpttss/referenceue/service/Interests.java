package org.mcpttss.referenceue.service;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Publication;
import org.mcpttss.referenceue.ServiceFault;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.Sip;

/** The groups or the aliases that one client wants. Each PUBLISH lists them all (TS 24.379 9.2.1.2, 9A.2.1.2). */
final class Interests {
    private final Client client;
    private final PresenceKind kind;
    private final PresenceKind.Owner owner;
    private final Publication publication;
    private final Set<String> wanted = new LinkedHashSet<>();

    /** The ID of the last PUBLISH, until the server has said what came of it. */
    private @Nullable String pending;

    Interests(Client client, PresenceKind kind, PresenceKind.Owner owner) {
        this.client = client;
        this.kind = kind;
        this.owner = owner;
        this.publication =
                new Publication(client, PresenceKind.EVENT, publish -> Sip.add(publish, "Accept", PresenceKind.PIDF));
    }

    boolean has(String entry) {
        return wanted.contains(entry);
    }

    /** Publishes the change, and returns the ID that the NOTIFY will echo. */
    String change(Collection<String> added, Collection<String> removed, boolean takeOver, Runnable refused) {
        List<String> before = List.copyOf(wanted);
        if (client.has(added.isEmpty() ? ServiceFault.WITHDRAW_ALL : ServiceFault.PUBLISH_ONLY_NEWEST)) {
            wanted.clear();
        }
        wanted.removeAll(removed);
        wanted.addAll(added);
        String id = client.has(ServiceFault.REUSE_PUBLICATION_ID)
                ? "1"
                : UUID.randomUUID().toString();
        pending = id;
        Consumer<Response> observer = response -> {
            if (!Sip.isSuccess(response)) {
                if (id.equals(pending) && !client.has(ServiceFault.STUCK_AFTER_REFUSAL)) {
                    replace(before);
                }
                refused.run();
            }
        };
        if (wanted.isEmpty() && !client.has(ServiceFault.LASTING_WITHDRAWAL)) {
            // The official suite wants the last alias named in its withdrawal, but not the last group.
            publication.withdraw(body(kind == PresenceKind.ALIAS ? removed : wanted, id, false), observer);
        } else {
            publication.publish(body(wanted, id, takeOver), observer);
        }
        return id;
    }

    private Part body(Collection<String> entries, String id, boolean takeOver) {
        PresenceKind.Owner named = client.has(ServiceFault.PUBLISH_OWN_CLIENT)
                ? new PresenceKind.Owner(owner.user(), client.clientId())
                : owner;
        return Part.multipart(List.of(
                new Info().requestUri(owner.user()).toPart(),
                kind.write(named, entries, client.has(ServiceFault.NO_PUBLICATION_ID) ? null : id, takeOver)));
    }

    /** Takes the server's word for what is held, unless it has yet to see the last PUBLISH. */
    void onStatus(PresenceKind.Status status, Set<String> held) {
        if (pending == null || pending.equals(status.publication())) {
            replace(status.of(owner.client()).entrySet().stream()
                    .filter(entry -> held.contains(entry.getValue()))
                    .map(Map.Entry::getKey)
                    .toList());
        }
    }

    private void replace(List<String> entries) {
        pending = null;
        wanted.clear();
        wanted.addAll(entries);
    }

    void forget() {
        publication.forget();
        replace(List.of());
    }
}
