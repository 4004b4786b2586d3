package org.mcpttss.referenceue.mbms;

import java.time.Duration;
import java.util.Optional;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Display;
import org.mcpttss.referenceue.net.PacketFilter;

/** Stands for the loudspeaker: tells the user when speech begins, over a bearer or over unicast. */
final class Speaker implements PacketFilter {
    private static final Duration PAUSE = Duration.ofMillis(300);

    /** What a check can ask about. */
    enum Heard {
        SPEECH_RECEIVED
    }

    private final Display display;
    private int lastPort;
    private long lastPacket;

    Speaker(Client client) {
        this.display = client.display();
        display.offer(Heard.values());
        client.hooks().packets(this);
        client.hooks().onReset(() -> lastPort = 0);
    }

    /** RFC 5761 4 tells RTP from RTCP. */
    static boolean isSpeech(byte[] datagram) {
        return datagram.length > 12 && (datagram[0] & 0xC0) == 0x80 && (datagram[1] & 0xE0) != 0xC0;
    }

    @Override
    public Optional<byte[]> receiving(int localPort, byte[] datagram) {
        if (isSpeech(datagram)) {
            play(localPort);
        }
        return Optional.of(datagram);
    }

    void play(int port) {
        long now = System.nanoTime();
        if (port != lastPort || now - lastPacket > PAUSE.toNanos()) {
            display.show(Heard.SPEECH_RECEIVED);
        }
        lastPort = port;
        lastPacket = now;
    }
}
