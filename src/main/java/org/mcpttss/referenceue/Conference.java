package org.mcpttss.referenceue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;

/** Who is in each group call that the user watches: the conference event (TS 24.379 10.1.3, RFC 4575). */
final class Conference {
    private static final String EVENT = "conference";
    private static final String BODY = "application/conference-info+xml";

    private final Client client;
    private final List<Subscription> subscriptions = new ArrayList<>();
    private final Map<Call, Set<String>> participants = new HashMap<>();

    Conference(Client client) {
        this.client = client;
    }

    void watch(Call call) {
        participants.keySet().removeIf(watched -> watched.is(Call.State.ENDED));
        subscriptions.removeIf(subscription -> !subscription.isActive());
        Set<String> users = participants.computeIfAbsent(call, key -> new HashSet<>());
        Request subscribe = client.request(
                Request.SUBSCRIBE,
                client.has(GroupFault.CONFERENCE_AT_PSI) ? client.settings().psi() : call.identity());
        Sip.add(subscribe, "Accept", BODY);
        Sip.add(subscribe, "Accept-Contact", "*;" + Client.ICSI_TAG + ";require;explicit");
        Part.multipart(List.of(new Info().requestUri(call.peer()).toPart())).putIn(subscribe);
        subscriptions.add(new Subscription(
                        client,
                        subscribe,
                        EVENT,
                        Subscription.FOREVER,
                        notify -> Part.find(notify, BODY).flatMap(Tag::parse).ifPresent(state -> update(users, state)))
                .start(response -> {}));
        if (client.has(GroupFault.REFUSE_CONFERENCE_NOTIFY)) {
            client.hooks().onRequest(Request.NOTIFY, Conference::refuse);
        }
    }

    private static boolean refuse(Incoming notify) {
        boolean ours =
                Sip.bare(Sip.header(notify.request(), "Event").orElse("")).equals(EVENT);
        if (ours) {
            notify.respond(Response.BAD_EVENT);
        }
        return ours;
    }

    private static void update(Set<String> users, Tag conference) {
        if (!conference.attribute("state").equals("partial")) {
            users.clear();
        }
        for (Tag user : conference.all("user")) {
            if (user.attribute("state").equals("deleted")
                    || user.text("status").filter("disconnected"::equals).isPresent()) {
                users.remove(user.attribute("entity"));
            } else {
                users.add(user.attribute("entity"));
            }
        }
    }

    boolean shows(String user) {
        return !client.has(CallFault.TELL_NOTHING)
                && participants.entrySet().stream()
                        .anyMatch(entry -> entry.getKey().is(Call.State.UP)
                                && entry.getValue().contains(user));
    }

    void reset() {
        subscriptions.forEach(Subscription::forget);
        subscriptions.clear();
        participants.clear();
    }
}
