package org.mcpttss.server;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Those who wait for the client to do something. */
final class Waits {
    static final String DONE = "done";

    private record Wait(Supplier<Optional<String>> missing, CompletableFuture<String> result, Clock.Alarm alarm) {}

    private final Clock clock;
    private final List<Wait> open = new ArrayList<>();

    Waits(Clock clock) {
        this.clock = clock;
    }

    /** See {@link Core#await}. */
    void add(Duration limit, Supplier<Optional<String>> missing, CompletableFuture<String> result) {
        if (missing.get().isEmpty()) {
            result.complete(DONE);
        } else {
            open.add(new Wait(
                    missing,
                    result,
                    clock.after(limit, () -> result.complete(missing.get().orElse(DONE)))));
        }
    }

    /** Something has changed. */
    void review() {
        for (Wait wait : List.copyOf(open)) {
            if (wait.result().isDone() || wait.missing().get().isEmpty()) {
                open.remove(wait);
                wait.alarm().cancel();
                wait.result().complete(DONE);
            }
        }
    }

    /** The case is over, and nobody listens. */
    void clear() {
        open.forEach(wait -> wait.alarm().cancel());
        open.clear();
    }
}
