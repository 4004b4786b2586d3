package org.mcpttss.referenceue.net;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The thread that holds all of a UE's state. Once it runs, other threads may only call execute and close. */
public final class EventLoop implements AutoCloseable {

    /** Work that is due later. */
    public static final class Timer {
        private final Runnable task;
        private final long periodNanos;
        private long due;
        private boolean cancelled;

        private Timer(Duration delay, Duration period, Runnable task) {
            this.due = System.nanoTime() + delay.toNanos();
            this.periodNanos = period.toNanos();
            this.task = task;
        }

        public void cancel() {
            cancelled = true;
        }
    }

    private final Selector selector = Selector.open();
    private final Thread thread = new Thread(this::run, "reference-ue");
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final Queue<Timer> timers = new PriorityQueue<>((a, b) -> Long.signum(a.due - b.due));
    private volatile boolean closed;
    private @Nullable RuntimeException failure;

    public EventLoop() throws IOException {
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    /** Runs the task after whatever has reached the sockets by now, so a user action never overtakes a message. */
    public void execute(Runnable task) {
        tasks.add(task);
        selector.wakeup();
    }

    public Timer after(Duration delay, Runnable task) {
        return every(delay, Duration.ZERO, task);
    }

    /** Repeats at a fixed rate: a late run does not delay the next. */
    public Timer every(Duration delay, Duration period, Runnable task) {
        Timer timer = new Timer(delay, period, task);
        timers.add(timer);
        return timer;
    }

    /** Runs the task now. If it throws, the loop goes on and keeps the exception for {@link #takeFailure}. */
    public void guard(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException e) {
            if (failure == null) {
                failure = e;
            }
        }
    }

    /** The first defect of the UE itself since the last call. */
    public Optional<RuntimeException> takeFailure() {
        Optional<RuntimeException> taken = Optional.ofNullable(failure);
        failure = null;
        return taken;
    }

    /** Closing the channel ends the registration. */
    public SelectionKey register(SelectableChannel channel, int operations, Runnable whenReady) throws IOException {
        return channel.configureBlocking(false).register(selector, operations, whenReady);
    }

    private void run() {
        while (!closed) {
            int queued = tasks.size();
            guard(() -> poll(queued > 0));
            for (int i = 0; i < queued; i++) {
                guard(tasks.remove());
            }
            runDueTimers();
        }
    }

    private void poll(boolean busy) {
        Timer next = timers.peek();
        long nanos = next == null ? Duration.ofHours(1).toNanos() : next.due - System.nanoTime();
        Consumer<SelectionKey> ready = key -> guard((Runnable) key.attachment());
        try {
            if (busy || nanos <= 0) {
                selector.selectNow(ready);
            } else {
                selector.select(ready, TimeUnit.NANOSECONDS.toMillis(nanos) + 1);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void runDueTimers() {
        long now = System.nanoTime();
        while (!timers.isEmpty() && timers.element().due - now <= 0) {
            Timer timer = timers.remove();
            if (!timer.cancelled) {
                guard(timer.task);
            }
            if (!timer.cancelled && timer.periodNanos > 0) {
                timer.due += timer.periodNanos;
                timers.add(timer);
            }
        }
    }

    /** Ends the thread and closes every registered socket. Afterwards the caller may touch the UE's state. */
    @Override
    public void close() {
        closed = true;
        selector.wakeup();
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (selector.isOpen()) {
            List.copyOf(selector.keys()).forEach(key -> Sockets.close(key.channel()));
            Sockets.close(selector);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
