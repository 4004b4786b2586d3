package org.mcpttss.port.socket;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mcpttss.port.Wire;
import org.mcpttss.result.Packet;

/**
 * Takes packets from the reading thread to the case that has the wire. A few SIP messages between two cases, such as
 * a REGISTER, wait for the next. More are the tail of a flood, and are dropped.
 */
final class Handover {
    private static final int MOST_HELD = 16;
    private static final long LONGEST_DRAIN_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final List<Packet> held = new ArrayList<>();
    private long drainsAsked;
    private long drainsDone;
    private @Nullable String fault;
    private Wire.@Nullable Listener listener;

    /** Asks the reader to empty every socket, and waits until it has. */
    synchronized void drain(Runnable wakeReader) {
        long mine = ++drainsAsked;
        long end = System.nanoTime() + LONGEST_DRAIN_NANOS;
        wakeReader.run();
        try {
            while (drainsDone < mine && fault == null && end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized long drainsAsked() {
        return drainsAsked;
    }

    /** The reader has found every socket empty since so many drains were asked for. Returns whether it may sleep. */
    synchronized boolean drained(long asked) {
        drainsDone = asked;
        notifyAll();
        return asked == drainsAsked;
    }

    synchronized void attach(Wire.Listener next) {
        listener = next;
        held.forEach(next::received);
        held.clear();
        if (fault != null) {
            next.broken(fault);
        }
    }

    synchronized void detach() {
        listener = null;
    }

    synchronized Wire.Listener listener() {
        return requireNonNull(listener, "no case has the wire");
    }

    /** The listener may hold the reader back, so it is called without the lock. */
    void received(Packet packet) {
        Wire.Listener current = listenerOrHold(packet);
        if (current != null) {
            current.received(packet);
        }
    }

    private synchronized Wire.@Nullable Listener listenerOrHold(Packet packet) {
        if (listener == null && packet.protocol().equals("sip") && held.size() < MOST_HELD) {
            held.add(packet);
        }
        return listener;
    }

    synchronized void trouble(String sentence) {
        if (listener != null) {
            listener.trouble(sentence);
        }
    }

    /** Every case from now on is told, or it would take the silence for the UE's. */
    synchronized void broken(String reason) {
        fault = reason;
        notifyAll();
        if (listener != null) {
            listener.broken(reason);
        }
    }
}
