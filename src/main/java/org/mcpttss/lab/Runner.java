package org.mcpttss.lab;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.report.RunFolder;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;
import org.mcpttss.suite.Suite;
import org.mcpttss.testcase.TestCase;

/** Runs the queue, one case at a time on a thread of its own, and keeps each attempt. */
final class Runner {
    private final Station station;
    private final Suite.Options options;
    private final Desk desk;
    private final Consumer<CaseResult> ended;
    private final Deque<TestCase> queue = new ArrayDeque<>();

    /** Held while a case passes from the desk to the campaign, so that no note falls between the two. */
    private final Object keeping = new Object();

    private Suite suite;
    private @Nullable Thread thread;
    private volatile Map<String, String> kept = Map.of();
    private volatile @Nullable String trouble;

    /** The case before, in a queue that has not run dry since. */
    private volatile Map<String, Object> last = Map.of();

    Runner(Station station, Suite.Options options, Desk desk, Consumer<CaseResult> ended) {
        this.station = station;
        this.options = options;
        this.desk = desk;
        this.ended = ended;
        suite = new Suite(station.target, station.target.profile(), options, desk);
    }

    /** A case that is waiting already is not queued twice. */
    synchronized void add(List<TestCase> cases) {
        trouble = null;
        for (TestCase testCase : cases) {
            if (queue.stream().noneMatch(waiting -> waiting.id().equals(testCase.id()))) {
                queue.add(testCase);
            }
        }
        if (thread == null) {
            last = Map.of();
            thread = new Thread(this::work, "lab-queue");
            thread.start();
        }
    }

    synchronized void remove(List<String> ids) {
        queue.removeIf(testCase -> ids.contains(testCase.id()));
    }

    /** Ends the running case as INCONC, and empties the queue. */
    synchronized void abort() {
        queue.clear();
        suite.interrupt();
        // An interrupted suite runs nothing more.
        suite = new Suite(station.target, station.target.profile(), options, desk);
    }

    synchronized boolean busy() {
        return thread != null;
    }

    private void work() {
        while (true) {
            TestCase next;
            Suite current;
            synchronized (this) {
                next = queue.poll();
                current = suite;
                if (next == null) {
                    thread = null;
                    notifyAll();
                    break;
                }
            }
            try {
                run(current, next);
            } catch (IOException | RuntimeException e) {
                // An operator must not spend an hour on results that cannot be kept.
                trouble = "The queue was stopped, since " + next.id() + " could not be kept: " + e.getMessage();
                abort();
            }
        }
        desk.changes.signal();
    }

    private void run(Suite current, TestCase testCase) throws IOException {
        RunResult planned = current.plan(List.of(testCase));
        Campaign campaign = station.campaign();
        RunFolder folder = campaign.begin(planned);
        LiveCase live = desk.begin(testCase);
        desk.clear();
        CaseResult result = current.runOne(testCase);
        synchronized (keeping) {
            desk.caseEnded(result);
            RunInfo info = planned.run().ended(result.durationMillis(), List.of());
            kept = Map.of(live.key(), campaign.finish(folder, new RunResult(info, List.of(live.result()))));
        }
        last = live.json();
        desk.changes.signal();
        ended.accept(result);
    }

    /** Adds a note to a live case or a kept attempt. */
    void note(String key, String text) throws IOException {
        synchronized (keeping) {
            Optional<LiveCase> live = desk.find(key);
            if (live.isEmpty() || live.get().isOver()) {
                station.campaign().note(kept.getOrDefault(key, key), text);
            } else {
                live.get().note(text);
            }
        }
    }

    CaseResult attempt(String key) throws IOException {
        Optional<LiveCase> live = desk.find(key).filter(one -> !kept.containsKey(key));
        return live.isPresent()
                ? live.get().result()
                : station.campaign().read(kept.getOrDefault(key, key)).cases().get(0);
    }

    synchronized Map<String, Object> json() {
        return Map.of(
                "busy",
                busy(),
                "queue",
                queue.stream().map(TestCase::id).toList(),
                "last",
                last,
                "kept",
                kept,
                "problems",
                Stream.concat(Stream.ofNullable(trouble), station.campaign().problems().stream())
                        .toList());
    }

    /** Aborts, and returns once the attempt is on disk. */
    synchronized void stop() throws InterruptedException {
        abort();
        while (thread != null) {
            wait();
        }
    }
}
