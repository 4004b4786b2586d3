package org.mcpttss.referenceue;

import java.util.function.Consumer;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.EventLoop;
import org.mcpttss.referenceue.net.LongExpires;
import org.mcpttss.referenceue.net.Sip;

/** State that the UE publishes to the participating function (RFC 3903), and refreshes until it is withdrawn. */
public final class Publication {
    private final Client client;
    private final String event;
    private final Consumer<Request> finisher;
    private @Nullable String entityTag;
    private @Nullable Part state;
    private EventLoop.@Nullable Timer refresh;

    /** The finisher sees each PUBLISH last. */
    public Publication(Client client, String event, Consumer<Request> finisher) {
        this.client = client;
        this.event = event;
        this.finisher = finisher;
    }

    /** Replaces the whole state. The observer gets the final response. */
    public void publish(Part body, Consumer<Response> observer) {
        forget();
        state = body;
        send(body, Subscription.FOREVER, observer);
    }

    public void withdraw(@Nullable Part body, Consumer<Response> observer) {
        send(body, 0, observer);
        forget();
    }

    public boolean isPublished() {
        return entityTag != null;
    }

    /** Ends it without a word to the server. */
    public void forget() {
        entityTag = null;
        state = null;
        if (refresh != null) {
            refresh.cancel();
        }
    }

    private void send(@Nullable Part body, long expires, Consumer<Response> observer) {
        Request publish = client.request(Request.PUBLISH);
        Sip.set(publish, "Event", event);
        publish.setHeader(new LongExpires(expires));
        if (entityTag != null) {
            Sip.add(publish, "SIP-If-Match", entityTag);
        }
        if (body != null) {
            body.putIn(publish);
        }
        finisher.accept(publish);
        Part sent = state;
        client.sip().send(publish, response -> {
            if (response.getStatusCode() >= Response.OK) {
                if (expires > 0 && sent != null && sent.equals(state)) {
                    onOutcome(sent, response, body == null);
                }
                observer.accept(response);
            }
        });
    }

    private void onOutcome(Part sent, Response response, boolean wasRefresh) {
        long granted = Sip.expires(response).orElse(0L);
        if (Sip.isSuccess(response) && granted > 0) {
            entityTag = Sip.header(response, "SIP-ETag").orElse(null);
            refresh = client.loop()
                    .after(
                            Sip.refreshTime(granted),
                            () -> send(isPublished() ? null : sent, Subscription.FOREVER, last -> {}));
        } else if (wasRefresh && response.getStatusCode() == Response.CONDITIONAL_REQUEST_FAILED) {
            publish(sent, last -> {});
        } else {
            forget();
        }
    }
}
