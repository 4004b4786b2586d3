package org.mcpttss.referenceue;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.net.EventLoop;

/** The notices that the user has been shown and no check has yet seen. */
final class Display {
    /** A check may be on its way before the message that it asks about. */
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private static final int CAPACITY = 1000;

    private record Shown(Notice notice, List<String> users) {}

    private record Check(Notice notice, @Nullable String user, Consumer<Boolean> answer) {
        boolean matches(Shown shown) {
            return shown.notice() == notice && (user == null || shown.users().contains(user));
        }
    }

    private final EventLoop loop;
    private final Set<Fault> faults;
    private final Deque<Shown> unseen = new ArrayDeque<>();
    private final List<Check> waiting = new ArrayList<>();

    Display(EventLoop loop, Set<Fault> faults) {
        this.loop = loop;
        this.faults = faults;
    }

    /** The users are all whom the notice names. */
    void show(Notice notice, String... users) {
        if (faults.contains(notice == Notice.INCOMING_CALL ? CallFault.HIDE_INCOMING_CALL : CallFault.TELL_NOTHING)) {
            return;
        }
        Shown shown = new Shown(notice, List.of(users));
        Optional<Check> check =
                waiting.stream().filter(candidate -> candidate.matches(shown)).findFirst();
        if (check.isPresent()) {
            settle(check.get(), true);
        } else {
            unseen.add(shown);
            if (unseen.size() > CAPACITY) {
                unseen.remove();
            }
        }
    }

    /** A yes uses the notice up. */
    void check(Notice notice, @Nullable String user, Consumer<Boolean> answer) {
        Check check = new Check(notice, user, answer);
        Optional<Shown> shown = unseen.stream().filter(check::matches).findFirst();
        if (shown.isPresent()) {
            unseen.remove(shown.get());
            answer.accept(true);
        } else {
            waiting.add(check);
            loop.after(PATIENCE, () -> settle(check, false));
        }
    }

    private void settle(Check check, boolean seen) {
        if (waiting.remove(check)) {
            check.answer().accept(seen);
        }
    }

    void clear() {
        unseen.clear();
    }
}
