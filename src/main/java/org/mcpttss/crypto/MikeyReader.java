package org.mcpttss.crypto;

import static java.lang.Byte.toUnsignedInt;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mcpttss.result.Bytes;

/** Walks the payloads of a MIKEY message (RFC 3830 6; RFC 6043 6), which may come in any order. */
final class MikeyReader {
    private static final int SRTP_MAP = 0;
    private static final int GENERIC_MAP = 2;
    private static final int SRTP_MAP_ENTRY = 9;
    private static final int PLAIN_IDENTITY = 6;
    private static final int CERTIFICATE = 7;
    private static final int NTP = 1;
    private static final int NTP_32 = 3;

    private final byte[] bytes;
    private final ByteBuffer in;
    private final Map<Integer, String> identities = new TreeMap<>();
    private final Map<Integer, Long> policy = new TreeMap<>();
    private Optional<Instant> time = Optional.empty();
    private Bytes rand = Bytes.EMPTY;
    private Bytes sakke = Bytes.EMPTY;
    private Bytes parameters = Bytes.EMPTY;
    private int parameterSet;
    private int idScheme;

    MikeyReader(Bytes message) {
        bytes = message.toArray();
        in = ByteBuffer.wrap(bytes);
    }

    Mikey read() throws CryptoException {
        int version = octet();
        if (version != 1) {
            throw new CryptoException("version " + version);
        }
        int dataType = octet();
        int next = octet();
        int prf = octet() & 0x7F;
        int keyId = in.getInt();
        skipMap();
        while (next != Mikey.SIGN) {
            if (next == 0) {
                throw new CryptoException("no SIGN payload");
            }
            int type = next;
            next = octet();
            payload(type);
        }
        int head = pair();
        Bytes signed = Bytes.of(bytes, 0, in.position());
        Bytes signature = take(head & 0xFFF);
        if (in.hasRemaining()) {
            throw new CryptoException(in.remaining() + " bytes after the signature");
        }
        return new Mikey(
                dataType,
                prf,
                keyId,
                time,
                rand,
                identities,
                policy,
                parameterSet,
                idScheme,
                sakke,
                parameters,
                head >> 12,
                signed,
                signature);
    }

    private void skipMap() throws CryptoException {
        int sessions = octet();
        int type = octet();
        if (type > GENERIC_MAP) {
            throw new CryptoException("a session map of type " + type);
        }
        for (int i = 0; i < sessions && type != Mikey.EMPTY_MAP; i++) {
            if (type == SRTP_MAP) {
                take(SRTP_MAP_ENTRY);
            } else {
                take(2);
                take(octet() & 0x7F);
                take(pair());
                take(octet());
            }
        }
    }

    private void payload(int type) throws CryptoException {
        switch (type) {
            case Mikey.TIME -> time();
            case Mikey.RAND -> rand = take(octet());
            case Mikey.IDENTITY -> {
                int role = octet();
                take(1);
                Bytes value = take(pair());
                boolean hidden = role == Mikey.INITIATOR_UID || role == Mikey.RESPONDER_UID;
                if (identities.put(role, hidden ? HexFormat.of().formatHex(value.toArray()) : value.toString())
                        != null) {
                    throw new CryptoException("two identities in the role " + role);
                }
            }
            case Mikey.POLICY -> policy();
            case Mikey.SAKKE -> {
                parameterSet = octet();
                idScheme = octet();
                sakke = take(pair());
            }
            case Mikey.EXTENSION, PLAIN_IDENTITY, CERTIFICATE -> {
                boolean wanted = octet() == Mikey.KEY_PARAMETERS && type == Mikey.EXTENSION;
                Bytes value = take(pair());
                parameters = wanted ? value : parameters;
            }
            default -> throw new CryptoException("a payload of type " + type);
        }
    }

    /** NTP's seconds start again in 2036: a clear first bit means the later era (RFC 4330 3). */
    private void time() {
        int type = octet();
        int seconds = in.getInt();
        long fraction = type <= NTP ? Integer.toUnsignedLong(in.getInt()) : 0;
        long since1900 = Integer.toUnsignedLong(seconds) + (seconds < 0 ? 0 : 1L << Integer.SIZE);
        if (type <= NTP || type == NTP_32) {
            time = Optional.of(Instant.ofEpochSecond(
                    since1900 - Community.NTP_EPOCH, (fraction * 1_000_000_000) >>> Integer.SIZE));
        }
    }

    private void policy() {
        take(2);
        int length = pair();
        for (int end = in.position() + length; in.position() < end; ) {
            int type = octet();
            policy.put(type, new BigInteger(1, take(octet()).toArray()).longValue());
        }
    }

    private int octet() {
        return toUnsignedInt(in.get());
    }

    private int pair() {
        return in.getChar();
    }

    private Bytes take(int length) {
        byte[] value = new byte[length];
        in.get(value);
        return Bytes.of(value);
    }
}
