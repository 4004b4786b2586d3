package org.mcpttss.referenceue.media;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.net.EventLoop;

/** Sends one frame every 20 ms. */
public final class RtpStream {
    private static final Duration FRAME = Duration.ofMillis(20);

    private final EventLoop loop;
    private final BiConsumer<byte[], InetSocketAddress> port;
    private int ssrc = ThreadLocalRandom.current().nextInt();
    private int sequence = ThreadLocalRandom.current().nextInt(0x8000);
    private int timestamp = ThreadLocalRandom.current().nextInt(1 << 30);
    private EventLoop.@Nullable Timer clock;
    private @Nullable Flow flow;
    private boolean talking;

    private record Flow(InetSocketAddress to, int payloadType, ByteBuffer payload) {}

    public RtpStream(EventLoop loop, BiConsumer<byte[], InetSocketAddress> port) {
        this.loop = loop;
        this.port = port;
    }

    public void useSsrc(int assigned) {
        ssrc = assigned;
    }

    public void play(InetSocketAddress to, int payloadType, byte[] payload) {
        flow = new Flow(to, payloadType, ByteBuffer.wrap(payload));
        if (clock == null) {
            clock = loop.every(FRAME, FRAME, this::tick);
        }
    }

    public void pause() {
        flow = null;
    }

    /** The clock runs on through a pause, so the timestamps show its length. */
    private void tick() {
        if (flow != null) {
            ByteBuffer packet = ByteBuffer.allocate(12 + flow.payload().remaining())
                    .put((byte) 0x80)
                    .put((byte) (flow.payloadType() | (talking ? 0 : 0x80)))
                    .putShort((short) sequence++)
                    .putInt(timestamp)
                    .putInt(ssrc)
                    .put(flow.payload().duplicate());
            port.accept(packet.array(), flow.to());
        }
        talking = flow != null;
        timestamp += AmrWb.SAMPLES_PER_FRAME;
    }

    public void stop() {
        if (clock != null) {
            clock.cancel();
        }
    }
}
