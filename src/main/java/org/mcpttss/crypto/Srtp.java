package org.mcpttss.crypto;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeSet;
import javax.crypto.Cipher;
import org.mcpttss.result.Bytes;

/**
 * SRTP and SRTCP with AEAD_AES_128_GCM (RFC 7714) under one master key, for one direction. It counts roll-overs and
 * refuses replays. The MKI is the caller's to add and to take off, since it selects the key.
 */
public final class Srtp {
    /** The crypto session ids of TS 33.180 E.1.3. */
    public static final int CALLER = 0;

    public static final int CALLED = 1;
    public static final int GROUP = 4;
    public static final int CONTROL = 6;

    private static final int MASTER_KEY = 0x2AD01C64;
    private static final int MASTER_SALT = 0x39A2C14B;
    private static final int KEY = 16;
    private static final int SALT = 12;
    private static final int RTP_HEADER = 12;
    private static final int RTCP_HEADER = 8;
    private static final int ENCRYPTED = 0x8000_0000;
    private static final int WINDOW = 1024;
    private static final int MOST_SOURCES = 64;

    private final byte[] rtpKey;
    private final byte[] rtpSalt;
    private final byte[] rtcpKey;
    private final byte[] rtcpSalt;
    private final Map<Integer, NavigableSet<Long>> rtpIndexes = new LinkedHashMap<>();
    private final Map<Integer, NavigableSet<Long>> rtcpIndexes = new LinkedHashMap<>();
    private int rtcpSent;

    /**
     * A packet that has passed authentication.
     *
     * @param replayed whether its index has been seen before, or is too old to tell
     * @param encrypted false for SRTCP that is only authenticated
     */
    public record Opened(Bytes packet, boolean replayed, boolean encrypted) {}

    Srtp(byte[] rtpKey, byte[] rtpSalt, byte[] rtcpKey, byte[] rtcpSalt) {
        this.rtpKey = rtpKey;
        this.rtpSalt = rtpSalt;
        this.rtcpKey = rtcpKey;
        this.rtcpSalt = rtcpSalt;
    }

    public static Srtp of(Key key, int session) {
        return ofMaster(Kdf.mikey(key, MASTER_KEY, session, KEY), Kdf.mikey(key, MASTER_SALT, session, SALT));
    }

    static Srtp ofMaster(byte[] key, byte[] salt) {
        return new Srtp(
                derive(key, salt, 0, KEY),
                derive(key, salt, 2, SALT),
                derive(key, salt, 3, KEY),
                derive(key, salt, 5, SALT));
    }

    /** RFC 3711 4.3 at derivation rate 0. */
    static byte[] derive(byte[] key, byte[] salt, int label, int length) {
        byte[] block = Arrays.copyOf(salt, KEY);
        block[7] ^= (byte) label;
        try {
            return Octets.aes(
                            "AES/CTR/NoPadding", Cipher.ENCRYPT_MODE, key, new javax.crypto.spec.IvParameterSpec(block))
                    .doFinal(new byte[length]);
        } catch (GeneralSecurityException e) {
            throw Octets.missing(e);
        }
    }

    public Bytes protectRtp(Bytes plain) {
        byte[] packet = plain.toArray();
        int header = Math.min(headerLength(packet), packet.length);
        long index = index(packet);
        remember(rtpIndexes, source(packet, 8), index);
        byte[] head = Arrays.copyOf(packet, header);
        return Bytes.of(Octets.join(
                head,
                Octets.encrypt(
                        rtpKey,
                        iv(rtpSalt, source(packet, 8), index),
                        head,
                        Arrays.copyOfRange(packet, header, packet.length))));
    }

    /** The roll-over counter of a packet that has just been protected. */
    public int rollOver(Bytes packet) {
        return (int) (index(packet.toArray()) >>> 16);
    }

    /** The roll-over counter is estimated unless the packet carried it (RFC 4771). */
    public Opened openRtp(Bytes sealed, OptionalInt rollOver) throws CryptoException {
        byte[] packet = sealed.toArray();
        int header = headerLength(packet);
        if (header > packet.length) {
            throw new CryptoException("too few bytes for an RTP header");
        }
        long index = rollOver.isPresent()
                ? Integer.toUnsignedLong(rollOver.getAsInt()) << 16 | sequence(packet)
                : index(packet);
        byte[] head = Arrays.copyOf(packet, header);
        byte[] payload = Octets.decrypt(
                rtpKey, iv(rtpSalt, source(packet, 8), index), head, Arrays.copyOfRange(packet, header, packet.length));
        return new Opened(Bytes.of(Octets.join(head, payload)), !remember(rtpIndexes, source(packet, 8), index), true);
    }

    public Bytes protectRtcp(Bytes plain) {
        return protectRtcp(plain, ++rtcpSent);
    }

    public Bytes protectRtcp(Bytes plain, int index) {
        byte[] packet = plain.toArray();
        byte[] head = Arrays.copyOf(packet, RTCP_HEADER);
        byte[] word = Octets.number(ENCRYPTED | index, Integer.BYTES);
        byte[] body = Arrays.copyOfRange(packet, RTCP_HEADER, packet.length);
        return Bytes.of(Octets.join(
                head,
                Octets.encrypt(rtcpKey, iv(rtcpSalt, source(packet, 4), index), Octets.join(head, word), body),
                word));
    }

    public Opened openRtcp(Bytes sealed) throws CryptoException {
        byte[] packet = sealed.toArray();
        int end = packet.length - Integer.BYTES;
        if (end < RTCP_HEADER + Octets.GCM_TAG) {
            throw new CryptoException("too few bytes for SRTCP");
        }
        int word = ByteBuffer.wrap(packet).getInt(end);
        int index = word & ~ENCRYPTED;
        byte[] clear = Arrays.copyOf(packet, word < 0 ? RTCP_HEADER : end - Octets.GCM_TAG);
        byte[] body = Octets.decrypt(
                rtcpKey,
                iv(rtcpSalt, source(packet, 4), index),
                Octets.join(clear, Octets.number(word, Integer.BYTES)),
                Arrays.copyOfRange(packet, clear.length, end));
        return new Opened(
                Bytes.of(Octets.join(clear, body)), !remember(rtcpIndexes, source(packet, 4), index), word < 0);
    }

    private static byte[] iv(byte[] salt, int source, long index) {
        return Octets.xor(
                Octets.join(new byte[2], Octets.number(source, Integer.BYTES), Octets.number(index, 6)), salt);
    }

    private static int source(byte[] packet, int at) {
        return ByteBuffer.wrap(packet).getInt(at);
    }

    private static int sequence(byte[] packet) {
        return ByteBuffer.wrap(packet).getChar(2);
    }

    /** May lie beyond the packet's end. */
    private static int headerLength(byte[] packet) {
        int length = RTP_HEADER + (packet.length == 0 ? 0 : 4 * (packet[0] & 0x0F));
        if (length <= packet.length && (packet[0] & 0x10) != 0) {
            length += 4
                    + (length + 4 <= packet.length ? 4 * ByteBuffer.wrap(packet).getChar(length + 2) : 0);
        }
        return length;
    }

    /** The index with this sequence number that lies nearest to the highest so far (RFC 3711 3.3.1). */
    private long index(byte[] packet) {
        NavigableSet<Long> seen = rtpIndexes.get(source(packet, 8));
        long nearest = seen == null ? -1 : seen.last() + (short) (sequence(packet) - seen.last());
        return nearest < 0 ? sequence(packet) : nearest;
    }

    /** Whether the index is new. */
    private static boolean remember(Map<Integer, NavigableSet<Long>> sources, int source, long index) {
        if (sources.size() >= MOST_SOURCES && !sources.containsKey(source)) {
            sources.remove(sources.keySet().iterator().next());
        }
        NavigableSet<Long> seen = sources.computeIfAbsent(source, any -> new TreeSet<>());
        boolean fresh = seen.add(index) && index > seen.last() - WINDOW;
        seen.headSet(seen.last() - WINDOW).clear();
        return fresh;
    }
}
