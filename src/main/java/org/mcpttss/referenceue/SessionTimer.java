package org.mcpttss.referenceue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.sip.message.Message;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.mcpttss.referenceue.net.EventLoop;
import org.mcpttss.referenceue.net.Sip;

/** Keeps one session alive, or ends it when nobody does (RFC 4028). */
final class SessionTimer {
    private static final long DEFAULT_SECONDS = 3600;
    private static final Duration EXPIRY_MARGIN = Duration.ofSeconds(32);

    private final Client client;
    private final Runnable refresh;
    private final Runnable expire;
    private final List<EventLoop.Timer> timers = new ArrayList<>();
    private long seconds = DEFAULT_SECONDS;
    private boolean refresher;

    SessionTimer(Client client, Runnable refresh, Runnable expire) {
        this.client = client;
        this.refresh = refresh;
        this.expire = expire;
    }

    void propose(Request request) {
        Sip.add(request, "Session-Expires", seconds + (refresher ? ";refresher=uac" : ""));
    }

    /** Takes the 2xx to our INVITE or UPDATE. Without Session-Expires the session never expires. */
    void confirmed(Response response) {
        stop();
        interval(response).ifPresent(agreed -> start(agreed, !names(response, "uas")));
    }

    /** Completes our 2xx to an INVITE or UPDATE. The UE refreshes unless the peer has offered to. */
    void agree(Request request, Response response) {
        stop();
        if (client.has(CallFault.NO_SESSION_TIMER)) {
            return;
        }
        boolean supported = Sip.options(request, "Supported").contains("timer")
                || Sip.options(request, "Require").contains("timer");
        start(interval(request).orElse(seconds), !(supported && names(request, "uac")));
        if (supported) {
            Sip.add(response, "Require", "timer");
        }
        Sip.add(response, "Session-Expires", seconds + ";refresher=" + (refresher ? "uas" : "uac"));
    }

    private void start(long agreedSeconds, boolean refreshing) {
        seconds = agreedSeconds;
        refresher = refreshing;
        Duration interval = Duration.ofSeconds(seconds);
        if (!refresher) {
            Duration margin = Collections.min(List.of(EXPIRY_MARGIN, interval.dividedBy(3)));
            timers.add(client.loop().after(interval.minus(margin), expire));
        } else if (!client.has(CallFault.NO_REFRESH)) {
            timers.add(client.loop().after(interval.dividedBy(2), refresh));
            timers.add(client.loop().after(interval, expire));
        }
    }

    void stop() {
        timers.forEach(EventLoop.Timer::cancel);
        timers.clear();
    }

    private static Optional<Long> interval(Message message) {
        return header(message)
                .map(Sip::bare)
                .filter(value -> value.matches("[1-9]\\d{0,8}"))
                .map(Long::valueOf);
    }

    private static boolean names(Message message, String role) {
        return header(message)
                .flatMap(value -> Sip.parameter(value, "refresher"))
                .filter(role::equalsIgnoreCase)
                .isPresent();
    }

    private static Optional<String> header(Message message) {
        return Sip.header(message, "Session-Expires").or(() -> Sip.header(message, "x"));
    }
}
