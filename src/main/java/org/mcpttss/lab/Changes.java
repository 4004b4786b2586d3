package org.mcpttss.lab;

import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** Lets pages wait until there is something new to draw. */
final class Changes {
    private final String process = UUID.randomUUID().toString();
    private long count;

    synchronized void signal() {
        count++;
        notifyAll();
    }

    /** Returns the present version as soon as it is not the one seen, or when the time is up. */
    synchronized String await(String seen, Duration most) throws InterruptedException {
        long end = System.nanoTime() + most.toNanos();
        while (seen.equals(version()) && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
        return version();
    }

    private String version() {
        return process + "." + count;
    }
}
