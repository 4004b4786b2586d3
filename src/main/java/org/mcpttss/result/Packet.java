package org.mcpttss.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * One datagram, or one message cut from a stream.
 *
 * @param protocol sip, http, rtp or rtcp
 * @param transport udp, tcp or tls
 * @param bytes exactly as on the wire, unless there is a seal: then with the protection taken off
 */
public record Packet(
        String protocol,
        String transport,
        Endpoint from,
        Endpoint to,
        Bytes bytes,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Seal seal) {

    public Packet(String protocol, String transport, Endpoint from, Endpoint to, Bytes bytes) {
        this(protocol, transport, from, to, bytes, null);
    }

    public Bytes onWire() {
        return seal == null ? bytes : seal.wire();
    }
}
