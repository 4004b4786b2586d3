package org.mcpttss.referenceue;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.sip.Dialog;
import javax.sip.DialogState;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.EventLoop;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.LongExpires;
import org.mcpttss.referenceue.net.Sip;

/** One subscription of the UE (RFC 6665): it answers each NOTIFY, and refreshes itself until it ends. */
public final class Subscription {
    /** The expiry by which MCPTT means "until further notice". */
    public static final long FOREVER = 4_294_967_295L;

    private final Client client;
    private final String event;
    private final String callId;
    private final long expires;
    private final Consumer<Request> listener;
    private final Predicate<Incoming> handler = this::onNotify;
    private final Request first;
    private @Nullable Dialog dialog;
    private EventLoop.@Nullable Timer refresh;
    private @Nullable Part body;
    private boolean ended;

    /** Adds Event, Expires and Contact to the SUBSCRIBE. The listener gets each NOTIFY after its 200. */
    public Subscription(Client client, Request subscribe, String event, long expires, Consumer<Request> listener) {
        this.client = client;
        this.first = subscribe;
        this.event = event;
        this.expires = expires;
        this.listener = listener;
        this.callId = Sip.callId(subscribe);
    }

    /** Gives this body to every SUBSCRIBE of the dialog. */
    public Subscription carrying(Part part) {
        body = part;
        return this;
    }

    /** Sends the SUBSCRIBE. The observer gets its final response. */
    public Subscription start(Consumer<Response> observer) {
        client.hooks().onRequest(Request.NOTIFY, handler);
        dialog = client.sip()
                .send(complete(first, expires), response -> onResponse(response, observer))
                .getDialog();
        return this;
    }

    public boolean isActive() {
        return !ended;
    }

    /** Unsubscribes. The last NOTIFY still reaches the listener. */
    public void end() {
        if (!ended) {
            ended = true;
            renew(0);
        }
    }

    /** Ends it without a word to the server. */
    public void forget() {
        ended = true;
        stopTimer();
        client.hooks().forget(Request.NOTIFY, handler);
    }

    private void renew(long seconds) {
        stopTimer();
        if (dialog == null || !DialogState.CONFIRMED.equals(dialog.getState())) {
            forget();
            return;
        }
        Request subscribe = client.sip().request(Request.SUBSCRIBE, dialog);
        for (String name : List.of("P-Preferred-Service", "Accept")) {
            subscribe.removeHeader(name);
            Sip.values(first, name).forEach(value -> Sip.add(subscribe, name, value));
        }
        client.sip().send(complete(subscribe, seconds), dialog, response -> onResponse(response, last -> {}));
    }

    private Request complete(Request subscribe, long seconds) {
        client.setContact(subscribe);
        Sip.set(subscribe, "Event", event);
        subscribe.setHeader(new LongExpires(seconds));
        if (body != null) {
            body.putIn(subscribe);
        }
        return subscribe;
    }

    private void onResponse(Response response, Consumer<Response> observer) {
        if (response.getStatusCode() < Response.OK) {
            return;
        }
        if (!Sip.isSuccess(response)) {
            forget();
        } else if (!ended) {
            stopTimer();
            long granted = Sip.expires(response).orElse(expires);
            refresh = granted == 0 ? null : client.loop().after(Sip.refreshTime(granted), () -> renew(expires));
        }
        observer.accept(response);
    }

    private boolean onNotify(Incoming notify) {
        Request request = notify.request();
        if (!Sip.callId(request).equals(callId)
                || !Sip.bare(Sip.header(request, "Event").orElse("")).equalsIgnoreCase(event)) {
            return false;
        }
        notify.respond(Response.OK);
        if (Sip.bare(Sip.header(request, "Subscription-State").orElse("")).equalsIgnoreCase("terminated")) {
            forget();
        }
        listener.accept(request);
        return true;
    }

    private void stopTimer() {
        if (refresh != null) {
            refresh.cancel();
        }
    }
}
