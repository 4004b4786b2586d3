package org.mcpttss.suite;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;

/**
 * Lets cases start as fast as the cores allow. Hundreds that start at the same instant starve each other, and one that
 * has TLS or a key to set up then misses its timers.
 */
final class Pace {
    /** The system counts its time in ticks of 10 ms. */
    private static final long WINDOW = TimeUnit.MILLISECONDS.toNanos(50);

    /** On a machine that others keep busy the cases still start, only more slowly. */
    private static final int MOST_WINDOWS = 8;

    private static final double BUSY = 0.9;

    private final int batch = Runtime.getRuntime().availableProcessors();
    private final ReentrantLock turn = new ReentrantLock(true);

    /** A small run never waits. */
    private int places = 4 * batch;

    /** Returns when it is the caller's turn and the cores have time to spare, or the run has been stopped. */
    void await(BooleanSupplier stopped) {
        turn.lock();
        try {
            if (places == 0) {
                // Each reading covers the time since the one before.
                load();
                for (int i = 0; i < MOST_WINDOWS && !stopped.getAsBoolean(); i++) {
                    LockSupport.parkNanos(WINDOW);
                    if (load() < BUSY) {
                        break;
                    }
                }
                places = batch;
            }
            places--;
        } finally {
            turn.unlock();
        }
    }

    /** From 0 to 1; negative if the system does not say. */
    private static double load() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                ? system.getCpuLoad()
                : -1;
    }
}
