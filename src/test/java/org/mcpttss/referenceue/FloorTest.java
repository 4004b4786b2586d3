package org.mcpttss.referenceue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.referenceue.Bench.B;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Random;
import org.testng.annotations.Test;

/** The floor participant, byte for byte, and in the races that a case cannot arrange. */
public class FloorTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final String MCPT = "4d435054";
    private static final String GRANTED_WITH_ACK = "91cc0006 0a0b0c0d 4d435054 0102001e 0e061122 33440000 0d028400";
    private static final String QUEUED = "89cc0003 0a0b0c0d 4d435054 03020100";
    private static final String ACK_OF_GRANTED = "8acc0004" + MCPT + "0a020000" + "0c020100";

    /** The server's floor control port in one call from the UE. */
    private static final class Floor implements AutoCloseable {
        final Bench bench = Bench.udp();
        private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        private final Wire invite;

        Floor(String moreArgs) throws IOException, InterruptedException {
            socket.setSoTimeout(10_000);
            invite = bench.dial(B, ",'floor-control':true" + moreArgs);
        }

        Floor answer(String fmtp) throws IOException, InterruptedException {
            bench.answer(
                    invite,
                    bench.sdp(
                            "m=application " + socket.getLocalPort() + " udp MCPTT",
                            "c=IN IP4 127.0.0.1",
                            "a=fmtp:MCPTT " + fmtp));
            return this;
        }

        void send(String hex) throws IOException {
            byte[] bytes = HEX.parseHex(hex.replace(" ", ""));
            socket.send(new DatagramPacket(
                    bytes,
                    bytes.length,
                    socket.getLocalAddress(),
                    Integer.parseInt(invite.find("m=application (\\d+)"))));
        }

        /** The UE's next message, without its random SSRC. */
        String next() throws IOException {
            DatagramPacket packet = new DatagramPacket(new byte[200], 200);
            socket.receive(packet);
            return HEX.formatHex(packet.getData(), 0, 4) + HEX.formatHex(packet.getData(), 8, packet.getLength());
        }

        @Override
        public void close() throws IOException {
            socket.close();
            bench.close();
        }
    }

    @Test
    public void requestKeepsToTheAgreedPriorityAndSpeechTakesTheGrantedSsrc() throws Exception {
        try (Floor floor = new Floor("")) {
            floor.answer("mc_priority=2").bench.act("ptt-press", "'priority':5");
            assertThat(floor.next()).isEqualTo("80cc0005" + MCPT + "00020200" + "0d028400" + "13010000");
            floor.send(GRANTED_WITH_ACK);
            assertThat(floor.next()).isEqualTo(ACK_OF_GRANTED);
            assertThat(ByteBuffer.wrap(floor.bench.audio().getData()).getInt(8)).isEqualTo(0x11223344);
            floor.bench.act("ptt-release", "");
            assertThat(floor.next()).isEqualTo("84cc0003" + MCPT + "0d028400");
        }
    }

    @Test
    public void grantAndButtonThatOvertakeTheAnswerWaitForIt() throws Exception {
        try (Floor floor = new Floor(",'implicit-floor-request':true")) {
            floor.send(GRANTED_WITH_ACK);
            assertThat(floor.bench.act("ptt-release", "")).isEqualTo("done");
            floor.answer("mc_implicit_request");
            assertThat(floor.next()).isEqualTo(ACK_OF_GRANTED);
            assertThat(floor.next()).startsWith("84cc");
        }
    }

    @Test
    public void serverMayTakeARequestOutOfTheQueue() throws Exception {
        try (Floor floor = new Floor("")) {
            floor.answer("mc_queueing").bench.act("ptt-press", "");
            floor.next();
            // Two messages in one datagram.
            floor.send(QUEUED + "9ecc0003 0a0b0c0d 4d435054 15020002");
            assertThat(floor.next()).isEqualTo("8acc0004" + MCPT + "0a020000" + "0c020e00");
            assertThat(floor.bench.act("ask-queue-position", "")).isEqualTo("not-offered");
        }
    }

    /** Closing the bench fails the test if any of them made the UE throw. */
    @Test
    public void damagedMessagesDoNoHarm() throws Exception {
        Random random = new Random(24_380);
        try (Floor floor = new Floor("")) {
            floor.answer("mc_queueing");
            for (int i = 0; i < 400; i++) {
                byte[] bytes = HEX.parseHex(GRANTED_WITH_ACK.replace(" ", ""));
                bytes[0] = (byte) (0x80 | random.nextInt(32));
                bytes[12] = (byte) random.nextInt(26);
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
                floor.send(HEX.formatHex(bytes, 0, i % 8 == 0 ? random.nextInt(bytes.length) : bytes.length));
                if (i % 20 == 0) {
                    assertThat(floor.bench.act("ptt-press", "")).isEqualTo("done");
                }
            }
            assertThat(floor.bench.act("end-call", "")).isEqualTo("done");
            floor.bench.expect("BYE");
        }
    }

    @Test
    public void priorityMustFitItsOctet() throws Exception {
        try (Bench bench = Bench.udp()) {
            assertThat(bench.act("ptt-press", "'priority':256"))
                    .startsWith("400")
                    .contains("from 0 to 255");
            assertThat(bench.act("ptt-press", "'priority':255")).isEqualTo("not-offered");
        }
    }
}
