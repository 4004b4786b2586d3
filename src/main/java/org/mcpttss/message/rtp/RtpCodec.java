package org.mcpttss.message.rtp;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Field;
import org.mcpttss.message.Message;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Span;

/** Reads an RTP packet into the fields under {@code rtp}, and writes the SS's own. */
public final class RtpCodec {
    public static final String RTP = "rtp";

    /** No field: the packet that an off-network step sends is the last of that speech. */
    public static final String LAST = "last";

    public static final List<String> FIELDS =
            List.of("version", "payload-type", "sequence-number", "timestamp", "ssrc", "frame-type", LAST);

    /** 20 ms at 16 kHz. */
    private static final int SAMPLES_PER_FRAME = 320;

    private static final int HEADER = 12;
    private static final int COMFORT_NOISE = 9;
    private static final int NO_MODE_REQUEST = 15;

    /** The speech bits of each frame type; -1 where the type is reserved. */
    private static final List<Integer> BITS =
            List.of(132, 177, 253, 285, 317, 365, 397, 461, 477, 40, -1, -1, -1, -1, 0, 0);

    private RtpCodec() {}

    /** RTCP may share the port; its packet types lie where RTP has marker and payload type (RFC 5761). */
    public static boolean isRtcp(Bytes bytes) {
        String text = bytes.latin1();
        return text.length() >= 2 && text.charAt(1) >= 192 && text.charAt(1) <= 223;
    }

    /** As a packet names it. */
    public static String protocolOf(Bytes bytes) {
        return isRtcp(bytes) ? "rtcp" : RTP;
    }

    public static int payloadType(Bytes bytes) {
        return bytes.length() < 2 ? -1 : bytes.latin1().charAt(1) & 0x7F;
    }

    /**
     * Decodes a packet whose payload should be AMR-WB.
     *
     * @param octetAligned the payload format that was negotiated
     */
    public static Message decode(Bytes bytes, boolean octetAligned) {
        byte[] packet = bytes.toArray();
        Span whole = new Span(0, packet.length);
        List<Field> fields = new ArrayList<>();
        List<Defect> defects = new ArrayList<>();
        int start = payloadStart(packet);
        int end = start > 0 && (packet[0] & 0x20) != 0
                ? packet.length - (packet[packet.length - 1] & 0xFF)
                : packet.length;
        if (start < 0 || start > end) {
            defects.add(new Defect(RTP, "a whole RTP header", packet.length + " bytes in all", "RFC 3550 5.1", whole));
        } else {
            fields.add(number("version", packet, 0, 2));
            fields.add(number("payload-type", packet, 9, 7));
            fields.add(number("sequence-number", packet, 16, 16));
            fields.add(number("timestamp", packet, 32, 32));
            fields.add(number("ssrc", packet, 64, 32));
            speech(packet, new Span(start, end), octetAligned, fields, defects);
        }
        Field rtp = new Field(RTP, "", whole, false, fields);
        return new Message(bytes, new Field("", "", whole, false, List.of(rtp)), defects);
    }

    /** Whether a decoded packet has a frame of speech, and not only comfort noise or a keep-alive. */
    public static boolean holdsSpeech(Message packet) {
        return packet.root().children().get(0).all("frame-type").stream()
                .anyMatch(type -> Integer.parseInt(type.value()) < COMFORT_NOISE);
    }

    private static int payloadStart(byte[] packet) {
        if (packet.length < HEADER) {
            return -1;
        }
        int start = HEADER + 4 * (packet[0] & 0x0F);
        if ((packet[0] & 0x10) != 0) {
            return start + 4 > packet.length ? -1 : start + 4 + 4 * (int) bits(packet, (start + 2) * 8, 16);
        }
        return start;
    }

    /** The table of contents says how long the payload must be. */
    private static void speech(byte[] packet, Span payload, boolean aligned, List<Field> fields, List<Defect> defects) {
        int entry = aligned ? 8 : 6;
        int at = payload.start() * 8 + (aligned ? 8 : 4);
        int speechBits = 0;
        boolean more = true;
        boolean known = true;
        while (more && at + entry <= payload.end() * 8) {
            more = bits(packet, at, 1) == 1;
            fields.add(number("frame-type", packet, at + 1, 4));
            int size = BITS.get((int) bits(packet, at + 1, 4));
            known &= size >= 0;
            speechBits += aligned ? (size + 7) / 8 * 8 : size;
            at += entry;
        }
        if (more || !known || (at + speechBits + 7) / 8 != payload.end()) {
            defects.add(new Defect(
                    RTP + "/payload",
                    "AMR-WB frames in the " + (aligned ? "octet-aligned" : "bandwidth-efficient") + " format",
                    (payload.end() - payload.start()) + " bytes that do not fit their table of contents",
                    aligned ? "RFC 4867 4.4" : "RFC 4867 4.3",
                    payload));
        }
    }

    /** The packet at a place in a stream: one frame of the lowest mode, whose speech bits are zero. */
    public static Bytes packet(int payloadType, boolean octetAligned, int ssrc, int index) {
        int size = octetAligned ? 2 + (BITS.get(0) + 7) / 8 : (10 + BITS.get(0) + 7) / 8;
        ByteBuffer out = ByteBuffer.allocate(HEADER + size);
        out.put((byte) 0x80).put((byte) (payloadType | (index == 0 ? 0x80 : 0)));
        out.putShort((short) index).putInt(index * SAMPLES_PER_FRAME).putInt(ssrc);
        // The second byte holds the bit that marks the frame as undamaged.
        out.put((byte) (NO_MODE_REQUEST << 4)).put((byte) (octetAligned ? 0x04 : 0x40));
        return Bytes.of(out.array());
    }

    private static Field number(String name, byte[] packet, int bit, int count) {
        return Field.text(name, String.valueOf(bits(packet, bit, count)), new Span(bit / 8, (bit + count + 7) / 8));
    }

    private static long bits(byte[] packet, int first, int count) {
        long value = 0;
        for (int bit = first; bit < first + count; bit++) {
            value = (value << 1) | ((packet[bit / 8] >> (7 - bit % 8)) & 1);
        }
        return value;
    }
}
