package org.mcpttss.server;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntConsumer;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipWriter;
import org.mcpttss.result.Bytes;

/** The network's own transactions. None is an INVITE that succeeds, and they outlive the cases (RFC 3261 17). */
final class Transactions {
    /** Starts the branch of each request of the network. */
    static final String BRANCH = "z9hG4bK-network-";

    private static final Duration T1 = Duration.ofMillis(500);
    private static final Duration T2 = Duration.ofSeconds(4);
    private static final int MOST_REPEATS = 10;
    private static final int MOST_REMEMBERED = 128;

    private final Outlet outlet;
    private final Clock clock;
    private final String run = Long.toHexString(ThreadLocalRandom.current().nextLong() >>> 16);
    private final Map<String, Bytes> answers = new LinkedHashMap<>();
    private final Map<String, IntConsumer> unanswered = new HashMap<>();
    private int serial;

    Transactions(Outlet outlet, Clock clock) {
        this.outlet = outlet;
        this.clock = clock;
    }

    String token() {
        return run + "-" + ++serial;
    }

    /** A URI of the SS that needs no name lookup. */
    String uri(String user, String transport) {
        return "sip:" + user + "@" + outlet.advertised(transport)
                + (transport.equals("udp") ? "" : ";transport=" + transport);
    }

    /** Answers a copy as its original was answered. Returns false for a new request. */
    boolean repeat(Incoming request) {
        Bytes answer = answers.get(request.sip().identity());
        if (answer != null) {
            write(answer, request.back());
        }
        return answer != null;
    }

    SipWriter response(Incoming request, int status) {
        return request.response(status, token());
    }

    /** Answers with no more than a status and, unless it is empty, a warning's text. */
    void answer(Incoming request, int status, String warning) {
        SipWriter response = response(request, status);
        answer(
                request,
                warning.isEmpty()
                        ? response
                        : response.header(
                                "Warning", "399 " + outlet.advertised("udp").uriHost() + " \"" + warning + "\""));
    }

    void answer(Incoming request, SipWriter response) {
        Bytes bytes = response.finish(List.of(), null).message().bytes();
        if (answers.size() == MOST_REMEMBERED) {
            answers.remove(answers.keySet().iterator().next());
        }
        answers.put(request.sip().identity(), bytes);
        write(bytes, request.back());
    }

    SipWriter request(String method, String uri, Hop hop) {
        return SipWriter.request(method, uri)
                .header(
                        "Via",
                        "SIP/2.0/" + hop.transport().toUpperCase(Locale.ROOT) + " " + outlet.advertised(hop.transport())
                                + ";branch=" + BRANCH + token())
                .header("Max-Forwards", "68");
    }

    /** The outcome is the final status: 408 if none comes, 503 if the request cannot leave. */
    void send(SipMessage request, Hop hop, IntConsumer outcome) {
        unanswered.put(request.branch(), outcome);
        if (write(request.message().bytes(), hop)) {
            repeatUntilAnswered(request, hop, T1, MOST_REPEATS);
        } else {
            end(request.branch(), 503);
        }
    }

    private void repeatUntilAnswered(SipMessage request, Hop hop, Duration interval, int left) {
        clock.after(interval, () -> {
            if (left == 0) {
                end(request.branch(), 408);
            } else if (unanswered.containsKey(request.branch())) {
                if (!hop.reliable()) {
                    write(request.message().bytes(), hop);
                }
                repeatUntilAnswered(request, hop, Collections.min(List.of(interval.multipliedBy(2), T2)), left - 1);
            }
        });
    }

    void responded(SipMessage response) {
        if (response.status() >= 200) {
            end(response.branch(), response.status());
        }
    }

    private void end(String branch, int status) {
        IntConsumer outcome = unanswered.remove(branch);
        if (outcome != null) {
            outcome.accept(status);
        }
    }

    /** Returns false if the client has closed its connection, which it may do at any time. */
    boolean write(Bytes bytes, Hop hop) {
        try {
            outlet.write(bytes, hop);
            return true;
        } catch (UncheckedIOException e) {
            return false;
        }
    }
}
