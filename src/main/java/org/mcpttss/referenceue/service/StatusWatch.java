package org.mcpttss.referenceue.service;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sip.message.Request;
import org.mcpttss.body.info.RequestType;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.ServiceFault;
import org.mcpttss.referenceue.Subscription;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.referenceue.net.Sip;

/** Subscriptions to the affiliations or the aliases of users, and what they last said (TS 24.379 9.2.1.3, 9A.2.1.3). */
final class StatusWatch {
    private final Client client;
    private final PresenceKind kind;
    private final Consumer<PresenceKind.Status> listener;
    private final Map<String, Subscription> lasting = new HashMap<>();
    private final List<Subscription> all = new ArrayList<>();
    private final Map<String, PresenceKind.Status> known = new HashMap<>();

    StatusWatch(Client client, PresenceKind kind, Consumer<PresenceKind.Status> listener) {
        this.client = client;
        this.kind = kind;
        this.listener = listener;
        client.hooks().onReset(() -> {
            all.forEach(Subscription::forget);
            all.clear();
            lasting.clear();
            known.clear();
        });
    }

    /** False if the user is being watched already. */
    boolean watch(String user) {
        Subscription running = lasting.get(user);
        if (running != null && running.isActive()) {
            return false;
        }
        lasting.put(user, subscribe(user, client.has(ServiceFault.SHORT_STATUS_EXPIRY) ? 3600 : Subscription.FOREVER));
        return true;
    }

    void fetch(String user) {
        subscribe(user, client.has(ServiceFault.LASTING_FETCH) ? Subscription.FOREVER : 0);
    }

    boolean unwatch(String user) {
        Subscription running = lasting.remove(user);
        if (running == null || !running.isActive()) {
            return false;
        }
        known.remove(user);
        if (client.has(ServiceFault.NO_UNSUBSCRIBE)) {
            running.forget();
        } else {
            running.end();
        }
        return true;
    }

    Optional<PresenceKind.Status> last(String user) {
        return Optional.ofNullable(known.get(user));
    }

    private Subscription subscribe(String user, long expires) {
        Info info = new Info()
                .requestUri(
                        client.has(ServiceFault.WATCH_OWN_STATUS)
                                ? client.settings().mcpttId()
                                : user);
        if (kind == PresenceKind.ALIAS) {
            info.with(Info.EXT.createRequestType(RequestType.FUNCTIONAL_ALIAS_STATUS_DETERMINATION));
        }
        Request subscribe = client.request(Request.SUBSCRIBE);
        Sip.add(subscribe, "Accept", PresenceKind.PIDF);
        Subscription subscription =
                new Subscription(client, subscribe, PresenceKind.EVENT, expires, notify -> onNotify(user, notify));
        all.add(subscription);
        return subscription.carrying(Part.multipart(List.of(info.toPart()))).start(response -> {});
    }

    private void onNotify(String user, Request notify) {
        Tag.of(notify, PresenceKind.PIDF)
                .map(presence -> kind.read(user, presence))
                .ifPresent(status -> {
                    known.put(user, status);
                    listener.accept(status);
                });
    }
}
