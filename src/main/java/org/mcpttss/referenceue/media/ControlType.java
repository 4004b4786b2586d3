package org.mcpttss.referenceue.media;

import java.util.Arrays;
import java.util.Optional;

/** The messages of floor control (TS 24.380 8.2) and of pre-established session control (8.3). */
public enum ControlType {
    REQUEST("MCPT", 0),
    GRANTED("MCPT", 1),
    TAKEN("MCPT", 2),
    DENY("MCPT", 3),
    RELEASE("MCPT", 4),
    IDLE("MCPT", 5),
    REVOKE("MCPT", 6),
    QUEUE_POSITION_REQUEST("MCPT", 8),
    QUEUE_POSITION_INFO("MCPT", 9),
    ACK("MCPT", 10),
    QUEUED_REQUESTS("MCPT", 14),
    RELEASE_MULTI_TALKER("MCPT", 15),
    /** A floor control message of any other subtype. */
    UNKNOWN("MCPT", -1),
    CONNECT("MCPC", 0),
    DISCONNECT("MCPC", 1),
    ACKNOWLEDGEMENT("MCPC", 2);

    final String application;
    private final int subtype;

    ControlType(String application, int subtype) {
        this.application = application;
        this.subtype = subtype;
    }

    static Optional<ControlType> of(String application, int subtype) {
        return Arrays.stream(values())
                .filter(type -> type.application.equals(application) && (type.subtype == subtype || type == UNKNOWN))
                .findFirst();
    }

    /** Without the bit that asks for an acknowledgement. */
    public int subtype() {
        return subtype;
    }

    public boolean isFloorControl() {
        return application.equals(REQUEST.application);
    }
}
