package org.mcpttss.suite;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.mcpttss.profile.Profile;
import org.mcpttss.server.SipCore;

/**
 * Lets only a few built-in clients sign in with protection at a time. Each such sign-in computes for most of a second,
 * and a whole catalogue of them at once would starve the timers of every case.
 */
final class SignInTurn {
    /** The processors belong to the whole JVM, whichever run uses them. */
    private static final Semaphore TURNS =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() - 1), true);

    /** Some cases keep their client signed out on purpose. */
    private static final Duration LONGEST = Duration.ofSeconds(5);

    private final AtomicBoolean held;

    /** Waits for a turn, if the profile needs one. */
    SignInTurn(Profile profile) {
        held = new AtomicBoolean(profile.supports("security"));
        if (held.get()) {
            TURNS.acquireUninterruptibly();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Either outcome ends the turn.
    void endOnSignIn(SipCore core) {
        if (held.get()) {
            core.await(LONGEST, () -> core.attached() ? Optional.empty() : Optional.of(""))
                    .whenComplete((result, failure) -> end());
        }
    }

    void end() {
        if (held.getAndSet(false)) {
            TURNS.release();
        }
    }
}
