package org.mcpttss.server;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the network's timers and its services' calls on one thread, under the network's lock. */
final class Clock {
    private final ScheduledThreadPoolExecutor thread;
    private final Consumer<Runnable> underLock;

    /** Something that will run, unless it is cancelled under the lock first. */
    static final class Alarm {
        private boolean cancelled;
        private @Nullable Future<?> future;

        void cancel() {
            cancelled = true;
            if (future != null) {
                future.cancel(false);
            }
        }
    }

    Clock(Consumer<Runnable> underLock) {
        this.underLock = underLock;
        thread = new ScheduledThreadPoolExecutor(
                1,
                task -> {
                    Thread made = new Thread(task, "ss-network");
                    made.setDaemon(true);
                    return made;
                },
                new ThreadPoolExecutor.DiscardPolicy());
        thread.setRemoveOnCancelPolicy(true);
    }

    Alarm after(Duration delay, Runnable task) {
        Alarm alarm = new Alarm();
        alarm.future = thread.schedule(
                () -> underLock.accept(() -> {
                    if (!alarm.cancelled) {
                        task.run();
                    }
                }),
                delay.toMillis(),
                TimeUnit.MILLISECONDS);
        return alarm;
    }

    void close() {
        thread.shutdownNow();
    }
}
