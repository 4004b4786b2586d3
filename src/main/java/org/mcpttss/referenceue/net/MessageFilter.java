package org.mcpttss.referenceue.net;

import javax.sip.message.Message;
import javax.sip.message.Response;

/** Sees, and may rewrite, each message between the UE's services and its transactions. An ACK passes by. */
public interface MessageFilter {
    default void outgoing(Message message) {}

    /** False if the filter has refused the request, and answered it. */
    default boolean admits(Incoming incoming) {
        return true;
    }

    default void incoming(Response response) {}
}
