package org.mcpttss.table;

import java.util.Locale;
import org.mcpttss.message.FieldPath;

/** A value that is looked up while a case runs. */
public sealed interface Reference {

    /** A field of the message of an earlier step. */
    record OfStep(String label, FieldPath path) implements Reference {
        @Override
        public String toString() {
            return path + " of step " + label;
        }
    }

    /** A field of the request that this message answers, acknowledges or cancels. */
    record OfRequest(FieldPath path) implements Reference {
        @Override
        public String toString() {
            return "the request's " + path;
        }
    }

    /** Something that the engine keeps track of. */
    enum State implements Reference {
        DIALOG_CALL_ID,
        DIALOG_UE_URI,
        DIALOG_UE_TAG,
        DIALOG_SS_URI,
        DIALOG_SS_TAG,
        /** The session identity. */
        DIALOG_SS_CONTACT,
        /** The route set as the UE must send it. */
        DIALOG_ROUTE,
        /** The CSeq number that the UE's next request must have. */
        DIALOG_NEXT_CSEQ,

        /** "IN IP4 127.0.0.1", for the SS. */
        MEDIA_CONNECTION,
        /** The bare address. */
        MEDIA_HOST,
        /** The IPv4 multicast address that stands for the SS's MBMS bearers. */
        MEDIA_MULTICAST_GROUP,
        MEDIA_SESSION_ID,
        MEDIA_VERSION,
        MEDIA_AUDIO_PORT,
        MEDIA_FLOOR_PORT,
        /** RTP/AVP, or in an answer what was offered. */
        MEDIA_PROTOCOL,
        /** That of AMR-WB in the SS's SDP. */
        MEDIA_PAYLOAD_TYPE,
        /** The AMR-WB parameters of the SS's SDP. */
        MEDIA_FORMAT,
        /** The SS's direction: in an answer, the mirror of the offer's. */
        MEDIA_DIRECTION,
        /** The floor control parameters of the SS's SDP. */
        MEDIA_FLOOR_FORMAT,
        /** The same, taking an implicit floor request if the offer has one. */
        MEDIA_FLOOR_FORMAT_TAKEN,
        /** The same, granting that request if the offer allows it. */
        MEDIA_FLOOR_FORMAT_GRANTED,
        /** The SSRC in the header of the SS's floor messages. */
        MEDIA_FLOOR_SENDER,
        /** The next number for Floor Taken and Floor Idle. */
        MEDIA_FLOOR_SEQUENCE,
        /** The SSRC of the UE's speech. */
        MEDIA_UE_SSRC,
        MEDIA_SS_SSRC,
        /** That of the request itself. */
        LINK_METHOD,
        LINK_TRANSPORT,
        LINK_UE_HOST,
        /** When the message came, as an ISO instant. */
        LINK_TIME,
        /** The same in UTC, as YYYY-MM-DDThh:mm:ss; for the SS, when the case began. */
        LINK_LOCAL_TIME,
        /** Off-network: now, in seconds since 1970. */
        LINK_SECONDS,
        /** The same for a time shortly before the case began. */
        LINK_EARLIER_SECONDS,
        /** Whatever the UE chose: a parameter that is left open when no case is followed. */
        ANY_VALUE;

        /** Such as {@code dialog.call-id}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".").replace('_', '-');
        }
    }
}
