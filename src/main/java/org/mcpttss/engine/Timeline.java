package org.mcpttss.engine;

import java.time.Duration;
import java.time.Instant;
import java.util.PriorityQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The one ordered queue of a case. Events and timers run on the engine's thread, in the order of their times, which
 * are microseconds since the case began. Any thread may post.
 */
public final class Timeline {
    /** A reader that is this far ahead of the engine waits, so that a flood cannot fill the memory. */
    private static final int MOST_WAITING = 256;

    /** A task that runs this late shows that the process was paused, or had no processor. */
    private static final long PAUSE_MICROS = 100_000;

    private static final long RECENT_MICROS = 250_000;

    private final PriorityQueue<Timer> queue = new PriorityQueue<>();
    private final boolean virtual;
    private final Instant started;
    private final long originNanos = System.nanoTime();
    private long serial;
    private long now;
    private long pause;
    private long pauseEnd;
    private int waiting;
    private boolean closed;
    private int freezes;
    private long frozenAt;

    /** Something that will run at a time, unless it is cancelled. */
    public static final class Timer implements Comparable<Timer> {
        private final long time;
        private final long serial;
        private final Runnable task;
        private volatile boolean cancelled;

        private Timer(long time, long serial, Runnable task) {
            this.time = time;
            this.serial = serial;
            this.task = task;
        }

        public void cancel() {
            cancelled = true;
        }

        @Override
        public int compareTo(Timer other) {
            return time != other.time ? Long.compare(time, other.time) : Long.compare(serial, other.serial);
        }
    }

    private Timeline(boolean virtual, Instant started) {
        this.virtual = virtual;
        this.started = started.truncatedTo(java.time.temporal.ChronoUnit.MICROS);
    }

    public static Timeline real() {
        return new Timeline(false, Instant.now());
    }

    /** Time jumps from each task to the next. */
    public static Timeline virtual(Instant started) {
        return new Timeline(true, started);
    }

    public static long micros(Duration time) {
        return time.toNanos() / 1000;
    }

    public Instant started() {
        return started;
    }

    /** The time of the task that is running, however late it runs: the harness's own slowness moves no deadline. */
    public synchronized long now() {
        return now;
    }

    /** The length of a pause of the process that has only just ended, or 0. Virtual time has none. */
    public synchronized long recentPause() {
        return clock() - pauseEnd < RECENT_MICROS ? pause : 0;
    }

    /** Queues a task under the time of this call. */
    public synchronized void post(Runnable task) {
        at(clock(), task);
    }

    /** The same for a thread that reads a socket, which is held back while the engine is far behind. */
    public synchronized void offer(Runnable task) throws InterruptedException {
        while (waiting >= MOST_WAITING && !closed) {
            wait();
        }
        waiting++;
        post(() -> {
            taken();
            task.run();
        });
    }

    private synchronized void taken() {
        waiting--;
        notifyAll();
    }

    /** The clock stands still during the work, so a packet that takes long to decrypt keeps the time at which it came. */
    public void frozen(Runnable work) {
        freeze(1);
        try {
            work.run();
        } finally {
            freeze(-1);
        }
    }

    private synchronized void freeze(int change) {
        frozenAt = clock();
        freezes += change;
        notifyAll();
    }

    public synchronized Timer after(Duration delay, Runnable task) {
        return at(now + micros(delay), task);
    }

    public synchronized Timer at(long time, Runnable task) {
        Timer timer = new Timer(Math.max(time, now), serial++, task);
        if (!closed) {
            queue.add(timer);
            notifyAll();
        }
        return timer;
    }

    /** Waits for the next task and runs it. Returns false if virtual time has none left. */
    public boolean runNext() throws InterruptedException {
        Timer next = next();
        if (next != null) {
            next.task.run();
        }
        return next != null;
    }

    private synchronized @Nullable Timer next() throws InterruptedException {
        while (true) {
            Timer head = queue.peek();
            if (head != null && head.cancelled) {
                queue.remove();
            } else if (head == null && virtual) {
                return null;
            } else if (head != null && (virtual || head.time <= clock())) {
                now = head.time;
                if (clock() - now > PAUSE_MICROS) {
                    pause = Math.max(recentPause(), clock() - now);
                    pauseEnd = clock();
                }
                return queue.remove();
            } else {
                TimeUnit.MICROSECONDS.timedWait(this, head == null ? 1_000_000 : head.time - clock());
            }
        }
    }

    private long clock() {
        return virtual ? now : freezes > 0 ? frozenAt : (System.nanoTime() - originNanos) / 1000;
    }

    /** Drops what is queued and all that comes later. */
    public synchronized void close() {
        closed = true;
        queue.clear();
        notifyAll();
    }
}
