package org.mcpttss.referenceue.net;

import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.stack.SIPStackTimerTask;
import gov.nist.javax.sip.stack.timers.SipTimer;
import java.time.Duration;
import java.util.Properties;
import javax.sip.PeerUnavailableException;
import javax.sip.address.Hop;
import org.jspecify.annotations.Nullable;
import org.mcpttss.sipstack.QuietStack;

/** A JAIN-SIP stack that lives on the event loop and sends every request to one server. */
final class ThreadlessStack extends QuietStack {
    private final Hop server;

    ThreadlessStack(EventLoop loop, Hop server) throws PeerUnavailableException {
        super(properties(), new LoopTimer(loop));
        this.server = server;
    }

    private static Properties properties() {
        Properties properties = new Properties();
        properties.setProperty("javax.sip.STACK_NAME", "reference-ue");
        // The UE matches a NOTIFY with its subscription by itself.
        properties.setProperty("gov.nist.javax.sip.DELIVER_UNSOLICITED_NOTIFY", "true");
        return properties;
    }

    @Override
    public Hop getNextHop(SIPRequest request) {
        return server;
    }

    private record LoopTimer(EventLoop loop) implements SipTimer {
        @Override
        public boolean schedule(SIPStackTimerTask task, long delay) {
            return scheduleWithFixedDelay(task, delay, 0);
        }

        @Override
        public boolean scheduleWithFixedDelay(SIPStackTimerTask task, long delay, long period) {
            task.setSipTimerTask(loop.every(Duration.ofMillis(delay), Duration.ofMillis(period), task::runTask));
            return true;
        }

        @Override
        public boolean cancel(@Nullable SIPStackTimerTask task) {
            if (task != null && task.getSipTimerTask() instanceof EventLoop.Timer timer) {
                task.cleanUpBeforeCancel();
                timer.cancel();
                return true;
            }
            return false;
        }

        @Override
        public void start(SipStackImpl stack, Properties properties) {}

        @Override
        public void stop() {}

        @Override
        public boolean isStarted() {
            return true;
        }
    }
}
