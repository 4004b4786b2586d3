package org.mcpttss.referenceue.security;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Kdf;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Mikey;
import org.mcpttss.crypto.Srtp;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.SecurityFault;
import org.mcpttss.referenceue.media.ControlField;
import org.mcpttss.referenceue.media.ControlMessage;
import org.mcpttss.referenceue.media.ControlType;
import org.mcpttss.referenceue.net.PacketFilter;
import org.mcpttss.result.Bytes;

/** SRTP for speech and SRTCP for floor control. What fails authentication, is replayed or has no key is dropped. */
final class MediaGuard implements PacketFilter {
    private static final int WORD = Integer.BYTES;
    private static final int SHORTEST = 28;
    private static final int TAG = 16;
    private static final int PCK_FIELD = 192;

    private final Client client;
    private final Vault vault;
    private final Sessions sessions;

    MediaGuard(Client client, Vault vault, Sessions sessions) {
        this.client = client;
        this.vault = vault;
        this.sessions = sessions;
    }

    @Override
    public Optional<byte[]> sending(int port, byte[] datagram) {
        SecureSession session = sessions.at(port).orElse(null);
        Bytes clear = Bytes.of(datagram);
        if (session == null) {
            return Optional.empty();
        } else if (port == session.controlPort) {
            return !sessions.protectsFloor(session) || client.has(SecurityFault.CLEAR_FLOOR_CONTROL)
                    ? Optional.of(datagram)
                    : vault.csk()
                            .map(key -> joined(
                                    session.stream("out", key, Srtp.CONTROL).protectRtcp(clear), key.id()));
        } else if (!sessions.protectsSpeech(session) || client.has(SecurityFault.CLEAR_SPEECH)) {
            return Optional.of(datagram);
        } else if (session.isPrivate()) {
            return Optional.ofNullable(session.key)
                    .map(key -> joined(
                            session.stream("out", key, session.madeKey ? Srtp.CALLER : Srtp.CALLED)
                                    .protectRtp(clear),
                            key.id()));
        }
        String talker = client.has(SecurityFault.WRONG_GUK_ID)
                ? Client.STRANGER
                : client.settings().mcpttId();
        return vault.groupKey(session.other).map(key -> {
            Srtp stream = session.stream("out", key, Srtp.GROUP);
            return joined(
                    stream.protectRtp(clear),
                    key.id(),
                    Kdf.salted(key.id(), key.value(), talker),
                    stream.rollOver(clear));
        });
    }

    private static byte[] joined(Bytes packet, int... trailer) {
        ByteBuffer all =
                ByteBuffer.allocate(packet.length() + trailer.length * WORD).put(packet.toArray());
        all.asIntBuffer().put(trailer);
        return all.array();
    }

    @Override
    public Optional<byte[]> receiving(int port, byte[] datagram) {
        SecureSession session = sessions.at(port).orElse(null);
        try {
            if (session == null) {
                return Optional.empty();
            } else if (port != session.controlPort) {
                return sessions.protectsSpeech(session)
                        ? Optional.of(fresh(speech(session, datagram)))
                        : Optional.of(datagram);
            }
            byte[] clear = sessions.protectsFloor(session) ? control(session, datagram) : datagram;
            if (session.preEstablished) {
                follow(session, clear);
            }
            return Optional.of(clear);
        } catch (CryptoException e) {
            return Optional.empty();
        }
    }

    private static int fromEnd(byte[] datagram, int words) throws CryptoException {
        if (datagram.length < SHORTEST) {
            throw new CryptoException("too short");
        }
        return ByteBuffer.wrap(datagram).getInt(datagram.length - words * WORD);
    }

    private static Bytes cut(byte[] datagram, int words) {
        return Bytes.of(datagram, 0, datagram.length - words * WORD);
    }

    private byte[] fresh(Srtp.Opened opened) throws CryptoException {
        if (opened.replayed() && !client.has(SecurityFault.ACCEPT_REPLAYED_PACKETS)) {
            throw new CryptoException("a replay");
        }
        return opened.packet().toArray();
    }

    private Srtp.Opened speech(SecureSession session, byte[] datagram) throws CryptoException {
        Key own = session.key;
        if (own != null && fromEnd(datagram, 1) == own.id()) {
            return session.stream("in", own, session.madeKey ? Srtp.CALLED : Srtp.CALLER)
                    .openRtp(cut(datagram, 1), OptionalInt.empty());
        }
        Key key = vault.groupKey(fromEnd(datagram, 3))
                .filter(any -> !session.isPrivate())
                .orElseThrow(() -> new CryptoException("no key"));
        return session.stream("in", key, Srtp.GROUP).openRtp(cut(datagram, 3), OptionalInt.of(fromEnd(datagram, 1)));
    }

    private byte[] control(SecureSession session, byte[] datagram) throws CryptoException {
        boolean clear = !ControlMessage.decode(datagram).isEmpty();
        session.deaf |= clear && client.has(SecurityFault.STOP_AFTER_BAD_PACKET);
        if (clear && client.has(SecurityFault.ACCEPT_CLEAR_PACKETS)) {
            return datagram;
        } else if (session.deaf) {
            throw new CryptoException("no more is taken");
        }
        Key key = vault.csk(fromEnd(datagram, 1)).orElseThrow(() -> new CryptoException("no key"));
        Srtp stream = session.stream("in", key, Srtp.CONTROL);
        Srtp.Opened opened;
        try {
            opened = stream.openRtcp(cut(datagram, 1));
        } catch (CryptoException e) {
            if (!client.has(SecurityFault.ACCEPT_FORGED_PACKETS) || datagram.length <= SHORTEST + WORD) {
                throw e;
            }
            // GCM is a stream cipher: to encrypt again is to decrypt.
            int length = datagram.length - TAG - 2 * WORD;
            return Arrays.copyOf(
                    stream.protectRtcp(Bytes.of(datagram, 0, length), fromEnd(datagram, 2) & Integer.MAX_VALUE)
                            .toArray(),
                    length);
        }
        return fresh(opened);
    }

    /** A Connect says what call a pre-established session carries, and may bring its key. */
    private void follow(SecureSession session, byte[] clear) throws CryptoException {
        for (ControlMessage message : ControlMessage.decode(clear)) {
            session.inCall &= message.type() != ControlType.DISCONNECT;
            if (message.type() == ControlType.CONNECT) {
                Optional<String> group = message.text(ControlField.GROUP_IDENTITY);
                if (!session.inCall) {
                    session.begin(
                            group.isPresent() ? "prearranged" : "private",
                            group.or(() -> message.text(ControlField.INVITING_USER))
                                    .orElse(""),
                            false);
                }
                Optional<byte[]> mikey = message.field(PCK_FIELD);
                if (mikey.isPresent()) {
                    sessions.take(session, Mikey.read(Bytes.of(mikey.get())));
                }
            }
        }
    }
}
