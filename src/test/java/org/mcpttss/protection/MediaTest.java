package org.mcpttss.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.protection.Client.FLOOR_PORT;
import static org.mcpttss.protection.Client.GROUP;
import static org.mcpttss.protection.Client.PEER;
import static org.mcpttss.protection.Client.SPEECH_PORT;
import static org.mcpttss.protection.Client.USER;
import static org.mcpttss.protection.Client.faults;
import static org.mcpttss.protection.Client.flaws;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Kdf;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Mikey;
import org.mcpttss.crypto.Srtp;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Level;
import org.mcpttss.result.Packet;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** The forms of SRTP that the sources leave open, and what must not pass as one of them. */
@Test(singleThreaded = true)
public class MediaTest {
    private static final Bytes FLOOR_REQUEST = Bytes.of(HexFormat.of().parseHex("80cc0002000000014d435054"));

    private Client client;
    private int packets;

    @BeforeClass
    void signIn() throws IOException {
        client = new Client();
    }

    private static Bytes followed(Bytes packet, int... words) {
        ByteBuffer all = ByteBuffer.allocate(packet.length() + 4 * words.length).put(packet.toArray());
        Arrays.stream(words).forEach(all::putInt);
        return Bytes.of(all.array());
    }

    /** A packet that opens gives back its speech. */
    private Packet speak(Key key, int session, int... trailer) {
        Bytes speech = RtpCodec.packet(99, false, 7, ++packets);
        Packet packet =
                client.send("rtp", SPEECH_PORT, followed(Srtp.of(key, session).protectRtp(speech), trailer));
        assertThat(packet.bytes().equals(speech))
                .isEqualTo(faults(packet).isEmpty()
                        || packet.seal().flaws().get(0).expected().matches(".*(GUK-ID|newest).*"));
        return packet;
    }

    private Key groupKey(String group) throws CryptoException {
        String keys = client.ss.groupKeys(group);
        client.hear(
                "NOTIFY sip:a SIP/2.0",
                "NOTIFY",
                "application/xcap-diff+xml",
                "<xcap-diff xmlns=\"urn:ietf:params:xml:ns:xcap-diff\"><element>" + keys + "</element></xcap-diff>");
        Mikey message = Mikey.read(Bytes.of(HexFormat.of().parseHex(keys.replaceAll("<[^>]*>", ""))));
        Key own = message.open(client.ss
                .authority()
                .identity(
                        USER,
                        client.ss
                                .authority()
                                .community()
                                .periodAt(message.time().orElseThrow())));
        return own.withId(Kdf.salted(own.id(), own.value(), USER));
    }

    public void groupSpeechPassesInEachUnsettledFormAndTheFormIsReported() throws CryptoException {
        Key key = groupKey(GROUP);
        Key other = groupKey("sip:group-b@mcptt.example.org");
        int own = Kdf.salted(key.id(), key.value(), USER);
        client.call("prearranged", GROUP, "");
        Set<String> forms = new HashSet<>();
        for (int[] trailer :
                new int[][] {{key.id(), own, 0}, {0, key.id(), own}, {key.id(), own}, {own, 0}, {0, own}, {own}}) {
            for (Key label : List.of(key, key.withId(own))) {
                Packet packet = speak(label, Srtp.GROUP, trailer);
                assertThat(packet.seal().flaws()).isEmpty();
                forms.addAll(packet.seal().notes());
            }
        }

        assertThat(forms).hasSize(12);
        assertThat(faults(speak(key, Srtp.CALLER, key.id(), own, 0))).containsExactly("srtp/tag");
        assertThat(faults(speak(key, Srtp.GROUP, key.id(), own + 1, 0))).containsExactly("srtp/mki");
        assertThat(faults(speak(other, Srtp.GROUP, other.id(), Kdf.salted(other.id(), other.value(), USER), 0)))
                .containsExactly("srtp/mki");

        client.ss.replaceGroupKey(GROUP);
        groupKey(GROUP);
        assertThat(speak(key, Srtp.GROUP, key.id(), own, 0).seal().flaws())
                .as("in the call that is up")
                .isEmpty();
        client.call("prearranged", GROUP, "");
        assertThat(flaws(speak(key, Srtp.GROUP, key.id(), own, 0), Level.ADVICE))
                .containsExactly("srtp/mki");
    }

    public void privateSpeechMayUseEitherSessionButFloorControlOnlyTheClientServerKey() {
        Key key = Key.fresh(Key.Purpose.PCK);
        client.call("private", PEER, "a=key-mgmt:mikey " + client.mikey(key, PEER, client.now, 0) + "\r\n");
        Function<Key, Bytes> request =
                under -> followed(Srtp.of(under, Srtp.CONTROL).protectRtcp(FLOOR_REQUEST), under.id());

        assertThat(speak(key, Srtp.CALLER, key.id()).seal().notes())
                .singleElement()
                .asString()
                .endsWith("CS id 0.");
        assertThat(speak(key, Srtp.CALLED, key.id()).seal().notes())
                .singleElement()
                .asString()
                .endsWith("CS id 1.");
        assertThat(faults(speak(client.csk, Srtp.CALLER, client.csk.id()))).containsExactly("srtp/mki");
        assertThat(client.send("rtcp", FLOOR_PORT, request.apply(client.csk)).bytes())
                .isEqualTo(FLOOR_REQUEST);
        assertThat(flaws(client.send("rtcp", FLOOR_PORT, request.apply(client.csk)), Level.ADVICE))
                .containsExactly("srtcp/index");
        assertThat(faults(client.send("rtcp", FLOOR_PORT, request.apply(key)))).containsExactly("srtcp/mki");
        assertThat(faults(client.send("rtcp", FLOOR_PORT, FLOOR_REQUEST))).containsExactly("srtcp/mki");

        Random random = new Random(3711);
        for (int length = 13; length < 60; length++) {
            byte[] junk = new byte[length - 4];
            random.nextBytes(junk);
            junk[0] |= (byte) 0x80;
            junk[1] = 99;
            assertThat(faults(client.send("rtp", SPEECH_PORT, followed(Bytes.of(junk), key.id()))))
                    .containsExactly("srtp/tag");
            junk[1] = (byte) 204;
            assertThat(faults(client.send("rtcp", FLOOR_PORT, followed(Bytes.of(junk), client.csk.id()))))
                    .containsExactly("srtcp/tag");
        }
    }
}
