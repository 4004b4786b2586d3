package org.mcpttss.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import org.mcpttss.Peers;
import org.mcpttss.result.Bytes;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Seeded random inputs; {@code -Dcrypto.rounds} asks for more. */
public class WolfSslAndLibsrtpTest {
    private static final int ROUNDS = Integer.getInteger("crypto.rounds", 6);

    private Process peer;
    private BufferedReader replies;

    @BeforeClass
    void startPeer() throws Exception {
        Peers.require("pkg-config");
        Path folder = Programs.folder();
        Files.copy(getClass().getResourceAsStream("peer.c"), folder.resolve("peer.c"));
        if (!"true".equals(System.getenv("CI"))
                && new ProcessBuilder("pkg-config", "wolfssl", "libsrtp2")
                                .start()
                                .waitFor()
                        != 0) {
            throw new org.testng.SkipException("wolfSSL or libsrtp is missing; .ci/run shows how to install them");
        }
        Programs.run(folder, "cc", "peer.c", "-o", "peer", "-lwolfssl", "-lsrtp2");
        peer = new ProcessBuilder(folder.resolve("peer").toString()).start();
        replies = peer.inputReader();
    }

    @AfterClass
    void stopPeer() {
        peer.destroy();
    }

    private byte[] ask(String command, byte[]... arguments) throws IOException {
        peer.outputWriter()
                .write(command + " "
                        + Arrays.stream(arguments)
                                .map(HexFormat.of()::formatHex)
                                .collect(Collectors.joining(" ")) + "\n");
        peer.outputWriter().flush();
        String reply = replies.readLine();
        assertThat(reply).as(command).doesNotStartWith("error");
        return HexFormat.of().parseHex(reply);
    }

    private static byte[] draw(Random random, int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }

    /** A leading zero and a set top bit are where a careless encoding of numbers goes wrong. */
    private static byte[] awkward(Random random, int length, int kind) {
        byte[] bytes = draw(random, length);
        bytes[0] = (byte) (kind % 3 == 0 ? 0 : kind % 3 == 1 ? bytes[0] | 0x80 : bytes[0]);
        return bytes;
    }

    @Test
    public synchronized void sakkeAgreesBothWays() throws Exception {
        Random random = new Random(6508);
        BigInteger secret = new BigInteger(1020, random);
        Bytes publicKey = Sakke.publicKey(secret);
        Sakke client = Sakke.ofPublicKey(publicKey);
        Sakke server = Sakke.ofSecret(secret);
        for (int i = 0; i < ROUNDS; i++) {
            byte[] id = awkward(random, 32, i);
            byte[] ssv = awkward(random, 16, i / 2);
            Bytes receiverKey = Sakke.receiverKey(secret, id);

            byte[] theirs = ask("encapsulate", publicKey.toArray(), id, ssv);

            assertThat(server.encapsulate(ssv, id))
                    .isEqualTo(client.encapsulate(ssv, id))
                    .isEqualTo(theirs);
            assertThat(ask("decapsulate", publicKey.toArray(), id, receiverKey.toArray(), theirs))
                    .isEqualTo(ssv);
            assertThat((i % 2 == 0 ? server.receiver(secret, id) : client.receiver(receiverKey, id)).open(theirs))
                    .isEqualTo(ssv);
        }
    }

    @Test
    public synchronized void eccsiAgreesBothWays() throws Exception {
        Random random = new Random(6507);
        for (int i = 0; i < 5 * ROUNDS; i++) {
            BigInteger secret = new BigInteger(255, random);
            Bytes kpak = Eccsi.publicKey(secret);
            byte[] id = awkward(random, 32, i);
            byte[] message = draw(random, 1 + random.nextInt(600));
            Eccsi.Pair pair = Eccsi.issue(secret, id, new BigInteger(255, random));
            byte[] pvt = pair.pvt().toArray();

            byte[] ours = Eccsi.sign(kpak, id, pair, message, Octets.RANDOM);
            byte[] theirs =
                    ask("sign", kpak.toArray(), id, pvt, message, pair.ssk().toArray());

            assertThat(ask("verify", kpak.toArray(), id, pvt, message, ours)).containsExactly(1);
            assertThat(Eccsi.verifies(kpak, id, message, theirs)).isTrue();
            theirs[random.nextInt(theirs.length)] ^= 1;
            assertThat(Eccsi.verifies(kpak, id, message, theirs)).isFalse();
        }
    }

    @Test
    public synchronized void packetsAgreeFromTheMikeyKeyOnAndAcrossARollOver() throws Exception {
        Random random = new Random(7714);
        for (int i = 0; i < ROUNDS; i++) {
            Key key = new Key(random.nextInt(), Bytes.of(draw(random, 16)), Bytes.of(draw(random, 16)));
            byte[] mki = draw(random, i % 2 == 0 ? 4 : 8);
            byte[] label = Octets.join(
                    new byte[] {Srtp.CONTROL},
                    Octets.number(key.id(), 4),
                    key.rand().toArray());
            byte[] master = ask("prf", key.value().toArray(), Octets.join(Octets.number(0x2AD01C64, 4), label));
            byte[] salt = ask("prf", key.value().toArray(), Octets.join(Octets.number(0x39A2C14B, 4), label));
            ask("start", Octets.join(master, Arrays.copyOf(salt, 12)), mki);
            Srtp sender = Srtp.of(key, Srtp.CONTROL);
            Srtp receiver = Srtp.of(key, Srtp.CONTROL);
            byte[] source = draw(random, 4);
            for (int sequence = 0xFFFC; sequence < 0x10004; sequence++) {
                // Every other packet has a contributing source and a header extension.
                boolean extended = sequence % 2 == 0;
                byte[] more = extended ? new byte[] {1, 2, 3, 4, 0, 9, 0, 1, 5, 6, 7, 8} : new byte[0];
                byte[] rtp = Octets.join(
                        new byte[] {(byte) (extended ? 0x91 : 0x80), 99},
                        Octets.number(sequence, 2),
                        draw(random, 4),
                        source,
                        more,
                        draw(random, random.nextInt(90)));
                byte[] rtcp = Octets.join(new byte[] {(byte) 0x80, (byte) 204, 0, 5}, source, draw(random, 16));

                Bytes srtp = sender.protectRtp(Bytes.of(rtp));
                Bytes srtcp = sender.protectRtcp(Bytes.of(rtcp));

                assertThat(Octets.join(srtp.toArray(), mki)).isEqualTo(ask("srtp", rtp));
                assertThat(Octets.join(srtcp.toArray(), mki)).isEqualTo(ask("srtcp", rtcp));
                assertThat(receiver.openRtp(srtp, OptionalInt.empty()))
                        .isEqualTo(new Srtp.Opened(Bytes.of(rtp), false, true));
                assertThat(receiver.openRtcp(srtcp)).isEqualTo(new Srtp.Opened(Bytes.of(rtcp), false, true));
                assertThat(receiver.openRtp(srtp, OptionalInt.of(sequence >> 16))
                                .replayed())
                        .isTrue();
                assertThat(receiver.openRtcp(srtcp).replayed()).isTrue();
            }
        }
    }
}
