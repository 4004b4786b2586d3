package org.mcpttss.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.mcpttss.engine.UserRequest;
import org.mcpttss.input.Durations;
import org.mcpttss.uppertester.UpperTester;

/** Calls a {@link User} as the engine needs it: without blocking, and within a time. */
final class UserTester implements UpperTester {
    private final User user;
    private final Duration limit;
    private final Set<Thread> acting = ConcurrentHashMap.newKeySet();

    UserTester(User user, Duration limit) {
        this.user = user;
        this.limit = limit;
    }

    @Override
    public CompletableFuture<String> ask(UserRequest request) {
        CompletableFuture<String> reply = new CompletableFuture<>();
        Thread thread = new Thread(() -> act(request, reply), "upper-tester");
        thread.setDaemon(true);
        acting.add(thread);
        thread.start();
        CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    if (fail(
                            reply,
                            request,
                            "did not reply within " + Durations.text(limit) + " (timers.upper-tester)")) {
                        thread.interrupt();
                    }
                });
        return reply;
    }

    private void act(UserRequest request, CompletableFuture<String> reply) {
        try {
            Reply answer = user.act(new Action(
                    request.action(), Map.copyOf(request.args()), request.caseId(), request.step(), request.text()));
            reply.complete(requireNonNull(answer, "it returned null").word());
        } catch (Exception | AssertionError | LinkageError e) {
            fail(reply, request, "threw " + e);
        } finally {
            acting.remove(Thread.currentThread());
        }
    }

    private static boolean fail(CompletableFuture<String> reply, UserRequest request, String what) {
        return reply.completeExceptionally(
                new IOException("The upper tester " + what + " when asked for " + request.action() + "."));
    }

    @Override
    public void abandon() {
        acting.forEach(Thread::interrupt);
    }
}
