package org.mcpttss.server;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.mime.Body;
import org.mcpttss.message.sip.SipMessage;

/**
 * A part of the network beside the SIP core, such as the identity server. It lives as long as the client's network,
 * and is called under that network's lock, so it must not block.
 */
public interface Service extends AutoCloseable {

    /**
     * One thing that a client does to sign in.
     *
     * @param what a noun phrase, such as "the token request"
     */
    record Milestone(String what, boolean reached) {}

    /** The state behind one subscription. */
    interface Feed {
        /**
         * The body of the next NOTIFY.
         *
         * @param subscribe the SUBSCRIBE, first or later, that asks for the whole state; null after a change
         * @return nothing if a change does not concern this subscription, or if the state has no body
         */
        Optional<Body> next(@Nullable SipMessage subscribe);
    }

    /** The answer to a first SUBSCRIBE. */
    sealed interface Admission {
        record Accepted(Feed feed) implements Admission {}

        /** The warning is a text such as "101 service authorisation failed", or empty. */
        record Refused(int status, String warning) implements Admission {}
    }

    /**
     * Carries out a case's {@code network} step.
     *
     * @return nothing if the action is not this service's; else "done", or a sentence on what the client failed to do
     */
    default Optional<CompletableFuture<String>> act(String action, Map<String, Object> args) {
        return Optional.empty();
    }

    /** Why an access token does not authorise the profile's user, such as "it has expired". */
    default Optional<String> tokenFault(String token) {
        return Optional.empty();
    }

    /** Nothing if the event package is not this service's. */
    default Optional<Admission> subscribe(String event, SipMessage request) {
        return Optional.empty();
    }

    /** What {@code attach} waits for, besides registration and service authorisation. */
    default List<Milestone> milestones() {
        return List.of();
    }

    /** The client has de-registered by itself, or {@code detach} has found it signed out. */
    default void signedOut() {}

    /** Undoes what a case has changed. */
    default void caseEnded() {}

    @Override
    default void close() {}
}
