package org.mcpttss.engine;

import java.util.Optional;
import java.util.function.Consumer;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Bytes;

/** The world outside the engine: live sockets, or a recording. */
public interface Ports {

    /** Starts delivering events, each from a task on the timeline. */
    void open(Consumer<Event> events);

    /** Nothing in a recording, where the SS's part is already played. */
    Optional<Network> network();

    /** Leads to {@link Event.Asked}, and later to {@link Event.Answered} or {@link Event.Broken}; foreign ports only answer. */
    void ask(UserRequest request);

    /** Whether the server was some other than this harness, so that its timing and the user's actions are unknown. */
    default boolean foreign() {
        return false;
    }

    /** Whether the trace is to hold the events that are not packets, from which the case could be played again. */
    default boolean noted() {
        return !foreign();
    }

    /** A recording that is played many times can keep what it has decoded. */
    default SipMessage decode(Bytes bytes) {
        return SipDecoder.decode(bytes);
    }

    /** The case is over. */
    void close();
}
