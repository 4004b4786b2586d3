package org.mcpttss.judge;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.HeaderBlock;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.HeaderNames;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/**
 * One thing that a capture holds: a message, another datagram, a note of this harness, or a hole.
 *
 * @param micros since 1970
 * @param packet for a hole, the bytes that are left of it
 * @param lack for a hole, what is missing and why, as a sentence; else empty
 */
record Frame(long micros, Kind kind, Packet packet, String lack) {

    enum Kind {
        SIP,
        FLOOR,
        MONP,
        /** Only in a recording of this harness. */
        HTTP,
        DATAGRAM,
        NOTE,
        HOLE
    }

    /** The two ends of a conversation, in an order that is the same for both directions. */
    record Flow(String transport, Endpoint low, Endpoint high) {
        static Flow of(String transport, Endpoint one, Endpoint other) {
            int order = one.port() != other.port()
                    ? Integer.compare(one.port(), other.port())
                    : one.host().compareTo(other.host());
            return order <= 0 ? new Flow(transport, one, other) : new Flow(transport, other, one);
        }

        /** Asked of every packet; a record's own are slow until they are compiled. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Flow flow
                    && same(low, flow.low)
                    && same(high, flow.high)
                    && transport.equals(flow.transport);
        }

        @Override
        public int hashCode() {
            return (low.host().hashCode() * 31 + high.host().hashCode()) * 31 + (low.port() << 16 | high.port());
        }

        private static boolean same(Endpoint one, Endpoint other) {
            return one.port() == other.port() && one.host().equals(other.host());
        }

        Endpoint opposite(Endpoint end) {
            return end.equals(low) ? high : low;
        }
    }

    Flow flow() {
        return Flow.of(packet.transport(), packet.from(), packet.to());
    }

    Instant time() {
        return Instant.EPOCH.plus(micros, java.time.temporal.ChronoUnit.MICROS);
    }

    /** Read without decoding the message, since every message of a large capture is asked. */
    String callId() {
        String text = packet.bytes().latin1();
        // With the usual spelling on a line of its own, only that line is read.
        int usual = text.indexOf("\nCall-ID:");
        int feed = usual < 0 ? -1 : text.indexOf('\n', usual + 1);
        boolean plain =
                feed > 0 && feed + 1 < text.length() && text.charAt(feed + 1) > ' ' && text.indexOf("\n\r\n") > usual;
        HeaderBlock block = plain
                ? HeaderBlock.read(text, usual + 1, feed)
                : HeaderBlock.read(text, text.indexOf('\n') + 1, text.length());
        for (HeaderBlock.Line line : block.lines()) {
            if (HeaderNames.canonical(line.name()).equals("Call-ID")) {
                return Text.decode(text, line.value());
            }
        }
        return "";
    }
}
