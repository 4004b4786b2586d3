package org.mcpttss.referenceue.offnetwork;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.OffNetworkFault;
import org.mcpttss.referenceue.net.EventLoop;

/** What the state machines share while the client is off the network: the MONP port, the timers and the user. */
final class Radio {
    /** What they can tell the user. */
    enum Shown {
        INCOMING_CALL,
        CALL_ESTABLISHED,
        CALL_ENDED,
        CALL_FAILED,
        EMERGENCY_CALL,
        EMERGENCY_ENDED,
        IMMINENT_PERIL_CALL,
        IMMINENT_PERIL_ENDED,
        BROADCAST_CALL,
        EMERGENCY_ALERT,
        ALERT_CANCELLED,
        FLOOR_GRANTED,
        FLOOR_DENIED,
        FLOOR_QUEUED,
        QUEUE_POSITION,
        FLOOR_TAKEN,
        FLOOR_REVOKED
    }

    final Client client;
    final DirectMode mode;
    final String user;

    /** Whether the user holds the push-to-talk button. */
    boolean pressed;

    /** Whether the user wants to be asked before a group call is joined. */
    boolean asksFirst;

    private final Port port;
    private boolean on = true;

    Radio(Client client, DirectMode mode, Consumer<Monp> receiver) {
        this.client = client;
        this.mode = mode;
        this.user = client.settings().mcpttId();
        this.port = new Port(
                client.loop(),
                mode.own(),
                mode.groupAddress(),
                datagram -> Monp.decode(datagram).ifPresent(receiver));
    }

    boolean has(OffNetworkFault fault) {
        return client.has(fault);
    }

    void show(Shown notice, String... subjects) {
        client.display().show(notice, subjects);
    }

    void send(Monp message) {
        boolean multicast = message.kind().items().contains(Monp.Item.GROUP) && !has(OffNetworkFault.GROUP_BY_UNICAST);
        port.send(
                message.encode(),
                new InetSocketAddress(multicast ? mode.groupAddress() : mode.others(), port.number()));
    }

    /** A timer that is not running. */
    Countdown timer() {
        return new Countdown();
    }

    void switchOff() {
        on = false;
        port.close();
    }

    /** One timer of a state machine. */
    final class Countdown {
        private EventLoop.@Nullable Timer running;

        void start(Duration time, Runnable expiry) {
            stop();
            running = client.loop().after(time, () -> {
                if (on) {
                    expiry.run();
                }
            });
        }

        /** Sends now and at each expiry, so many times in all, and then waits once more. */
        void repeat(String timer, int limit, Runnable send, Runnable atLimit) {
            send.run();
            int left = has(OffNetworkFault.ENDLESS_DIRECT_REPEATS) ? limit : limit - 1;
            start(
                    mode.timer(timer).dividedBy(has(OffNetworkFault.HASTY_DIRECT_REPEATS) ? 4 : 1),
                    left == 0
                            ? atLimit
                            : () -> repeat(
                                    timer, left, has(OffNetworkFault.NO_DIRECT_REPEATS) ? () -> {} : send, atLimit));
        }

        void repeat(String timer, Runnable send) {
            repeat(timer, Integer.MAX_VALUE, send, () -> {});
        }

        /** The message needs no more repeats. */
        void answered() {
            if (!has(OffNetworkFault.REPEAT_WHEN_ANSWERED)) {
                stop();
            }
        }

        void stop() {
            if (running != null) {
                running.cancel();
            }
        }
    }
}
