package org.mcpttss.uppertester;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.mcpttss.engine.UserRequest;

/** An operator at a page: the requests that wait for an answer, for as long as a person needs. Thread-safe. */
public final class WebOperator {
    /** A double click must not answer two questions. */
    private static final Duration SETTLE = Duration.ofMillis(300);

    /** The operator may still be reaching for the key when the page moves on by itself. */
    private static final Duration SETTLE_AFTER_MOVING_ON = Duration.ofMillis(1500);

    private final Runnable changed;
    private final List<Open> open = new ArrayList<>();
    private long calmAt = System.nanoTime();

    /**
     * What the operator is asked.
     *
     * @param id unique even across restarts, so that a stale page answers nothing
     */
    public record Question(String id, UserRequest request) {
        public List<String> answers() {
            return request.isCheck()
                    ? List.of("yes", "no", "unsupported")
                    : List.of("done", "not-offered", "unsupported");
        }
    }

    private record Open(Question question, UpperTester asker, CompletableFuture<String> reply) {}

    /** {@code changed} is told whenever a question comes or goes. */
    public WebOperator(Runnable changed) {
        this.changed = changed;
    }

    /** One for each client, since each abandons only its own questions. */
    public UpperTester tester() {
        return new UpperTester() {
            @Override
            public CompletableFuture<String> ask(UserRequest request) {
                Open one =
                        new Open(new Question(UUID.randomUUID().toString(), request), this, new CompletableFuture<>());
                add(one);
                return one.reply();
            }

            @Override
            public void abandon() {
                take(one -> one.asker().equals(this), SETTLE_AFTER_MOVING_ON);
            }
        };
    }

    private void add(Open one) {
        synchronized (this) {
            open.add(one);
        }
        changed.run();
    }

    /** The oldest open question. */
    public synchronized Optional<Question> question() {
        return open.stream().findFirst().map(Open::question);
    }

    /** How much longer a key or a tap may be meant for the question before. */
    public synchronized Duration settling() {
        return Duration.ofNanos(Math.max(0, calmAt - System.nanoTime()));
    }

    /** False if that question is no longer open, or takes no such answer. */
    public boolean answer(String id, String result) {
        List<Open> taken = take(
                one -> one.question().id().equals(id)
                        && one.question().answers().contains(result),
                SETTLE);
        taken.forEach(one -> one.reply().complete(result));
        return !taken.isEmpty();
    }

    /** The message of this action has come, which says "done" as well as the operator could. */
    public void tookEffect(String caseId, String step) {
        Predicate<UserRequest> meant = request -> !request.isCheck()
                && request.caseId().equals(caseId)
                && request.step().equals(step);
        take(one -> meant.test(one.question().request()), SETTLE_AFTER_MOVING_ON)
                .forEach(one -> one.reply().complete("done"));
    }

    private List<Open> take(Predicate<Open> which, Duration settle) {
        List<Open> taken;
        synchronized (this) {
            taken = open.stream().filter(which).toList();
            if (open.removeAll(taken)) {
                calmAt = System.nanoTime() + settle.toNanos();
            }
        }
        changed.run();
        return taken;
    }
}
