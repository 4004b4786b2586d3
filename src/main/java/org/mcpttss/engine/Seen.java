package org.mcpttss.engine;

import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Message;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Packet;
import org.mcpttss.table.MessageTable;

/**
 * A message that is no copy of an earlier one.
 *
 * @param index its place in the trace
 * @param sip for a message of another protocol, a view that has its fields but no start line
 * @param transaction a request's own; that of the INVITE for an ACK; null for a response to no known request
 * @param dialog the one with its Call-ID, or its floor control port
 * @param before that dialog as it was before this message
 */
record Seen(
        int index,
        long micros,
        Packet packet,
        SipMessage sip,
        @Nullable Transaction transaction,
        @Nullable Dialog dialog,
        Dialog.@Nullable State before) {
    Message message() {
        return sip.message();
    }

    boolean isSip() {
        return packet.protocol().equals("sip");
    }

    boolean isHttp() {
        return packet.protocol().equals("http");
    }

    boolean isFloor() {
        return !isSip() && message().root().first(FloorDecoder.FLOOR).isPresent();
    }

    boolean isMonp() {
        return packet.protocol().equals(MonpDecoder.MONP);
    }

    /** As a table names it. */
    String method() {
        if (isSip()) {
            return sip.method();
        } else if (isHttp()) {
            return status() > 0 ? "" : MessageTable.HTTP;
        }
        return isFloor() ? MessageTable.FLOOR : isMonp() ? MessageTable.MONP : MessageTable.RTP;
    }

    int status() {
        return isHttp() ? HttpTraffic.status(packet) : sip.status();
    }

    String summary() {
        if (isSip() || isHttp()) {
            return isSip() ? sip.summary() : HttpTraffic.summary(packet);
        }
        return isFloor()
                ? FloorDecoder.summary(message())
                : isMonp() ? MonpDecoder.summary(message()) : MessageTable.RTP;
    }
}
