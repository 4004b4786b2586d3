package org.mcpttss.referenceue;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.mcpttss.referenceue.net.EventLoop;

/** The notices that the user has been shown and no check has yet seen. */
public final class Display {
    /** A check may be on its way before the message that it asks about. */
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private static final int CAPACITY = 1000;

    private record Shown(String notice, List<String> subjects) {}

    private record Check(String notice, List<String> subjects, Consumer<Boolean> answer) {
        boolean matches(Shown shown) {
            return shown.notice().equals(notice) && shown.subjects().containsAll(subjects);
        }
    }

    private final EventLoop loop;
    private final Set<Fault> faults;
    private final Set<String> offered = new HashSet<>();
    private final Deque<Shown> unseen = new ArrayDeque<>();
    private final List<Check> waiting = new ArrayList<>();

    Display(EventLoop loop, Set<Fault> faults) {
        this.loop = loop;
        this.faults = faults;
    }

    /** Makes these the notices that a check may ask about, each by its name in lower case with hyphens. */
    public void offer(Enum<?>[] notices) {
        Arrays.stream(notices).map(Ids::of).forEach(offered::add);
    }

    boolean offers(String notice) {
        return offered.contains(notice);
    }

    /** The subjects are all the users, groups and values that the notice names. */
    public void show(Enum<?> notice, String... subjects) {
        if (faults.contains(
                notice.equals(Notice.INCOMING_CALL) ? CallFault.HIDE_INCOMING_CALL : CallFault.TELL_NOTHING)) {
            return;
        }
        Shown shown = new Shown(Ids.of(notice), List.of(subjects));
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
    void check(String notice, List<String> subjects, Consumer<Boolean> answer) {
        Check check = new Check(notice, subjects, answer);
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
