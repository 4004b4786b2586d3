package org.mcpttss.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.protection.Client.GROUP;
import static org.mcpttss.protection.Client.INFO;
import static org.mcpttss.protection.Client.LISTS;
import static org.mcpttss.protection.Client.PEER;
import static org.mcpttss.protection.Client.USER;
import static org.mcpttss.protection.Client.faults;
import static org.mcpttss.protection.Client.info;
import static org.mcpttss.protection.Client.lists;
import static org.mcpttss.protection.Client.part;
import static org.mcpttss.protection.Client.signatures;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.XmlSigner;
import org.mcpttss.message.Defect;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Packet;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** The forms and the faults that the reference UE does not have. */
@Test(singleThreaded = true)
public class SignallingTest {
    private Client client;

    @BeforeClass
    void signIn() throws IOException {
        client = new Client();
    }

    private static String value(Packet packet, String path) {
        SipMessage message = SipDecoder.decode(packet.bytes());
        assertThat(message.message().defects()).isEmpty();
        return message.message().select(FieldPath.parse(path)).get(0).value();
    }

    public void aListMayBeEncryptedAtAnyOfItsThreeLevels() {
        String entry = "<entry uri=\"" + PEER + "\"/>";
        for (String content : List.of(
                client.cipher.encrypt(Bytes.utf8("<list>" + entry + "</list>")),
                "<list>" + client.cipher.encrypt(Bytes.utf8(entry)) + "</list>",
                "<list><entry uri='" + client.cipher.encryptUri(PEER) + "'/></list>")) {
            Packet packet = client.send("MESSAGE", client.signed(LISTS, lists(content)));

            assertThat(packet.seal().flaws()).isEmpty();
            assertThat(value(packet, "resource-lists/entry/@uri")).isEqualTo(PEER);
        }
    }

    public void theOptionalPiecesOfEncryptedDataMayBeLeftOut() {
        String bare = client.hidden("mcptt-request-uri", PEER)
                .replaceAll(" Type=\"[^\"]*\"|<EncryptionMethod.*</KeyInfo>", "");
        Packet packet = client.send("MESSAGE", client.signed(INFO, info(bare)));

        assertThat(packet.seal().flaws()).isEmpty();
        assertThat(value(packet, "mcptt-info/mcptt-request-uri")).isEqualTo(PEER);
    }

    public void aDigestOfTheCanonicalFormPassesAndIsReported() {
        String canonical = info("<session-type>private</session-type>");
        Packet packet = client.send(
                "MESSAGE",
                part(INFO, "Content-ID: <i>\r\n", "<?xml version='1.0'?>\r\n" + canonical),
                signatures(client.signer.sign("cid:i", Bytes.utf8(canonical))));

        assertThat(packet.seal().flaws()).isEmpty();
        assertThat(packet.seal().notes()).anyMatch(note -> note.contains("canonical form"));
    }

    public void aValueInTheClearIsFoundEvenBesideItsCipherText() {
        String hidden = client.hidden("mcptt-request-uri", PEER);
        for (String element : List.of(
                "<mcptt-request-uri><mcpttURI>" + PEER + "</mcpttURI></mcptt-request-uri>",
                hidden.replace("</mcptt-request-uri>", "<mcpttURI>" + PEER + "</mcpttURI></mcptt-request-uri>"),
                hidden.replace("</mcptt-request-uri>", PEER + "</mcptt-request-uri>"))) {
            assertThat(faults(client.send("MESSAGE", client.signed(INFO, info(element)))))
                    .containsExactly("mcptt-info/mcptt-request-uri");
        }
        assertThat(faults(client.send(
                        "MESSAGE", client.signed(INFO, info(hidden.replace("\"Encrypted\"", "\"Normal\""))))))
                .containsExactly("mcptt-info/mcptt-request-uri/@type");
    }

    public void eachPartNeedsItsOwnSignatureUnderTheKeyInForce() {
        String[] signed = client.signed(INFO, info(""));
        String foreign = new XmlSigner(Key.fresh(Key.Purpose.CSK), USER).sign("cid:i", Bytes.utf8(info("")));

        assertThat(faults(client.send("MESSAGE", signed[0]))).containsExactly("signatures");
        assertThat(faults(client.send("MESSAGE", signed[0], signed[1], part(LISTS, "", lists("")))))
                .containsExactly("signatures/resource-lists");
        assertThat(faults(client.send("MESSAGE", part(INFO, "Content-ID: <i>\r\n", info("")), signatures(foreign))))
                .containsExactly("signatures/mcptt-info");
    }

    public void eachProtectionCanBeSwitchedOffAlone() throws IOException {
        String clear = part(INFO, "", info("<alert-ind><mcpttBoolean>true</mcpttBoolean></alert-ind>"));
        Client unsigned = new Client("security.integrity=false");
        Client unhidden = new Client("security.confidentiality=false");
        String xml = clear.substring(clear.indexOf('<'));

        assertThat(faults(unsigned.send("MESSAGE", clear))).containsExactly("mcptt-info/alert-ind");
        assertThat(faults(unhidden.send("MESSAGE", clear))).containsExactly("signatures");
        assertThat(unsigned.hear("MESSAGE sip:a SIP/2.0", "MESSAGE", INFO, xml)
                        .onWire()
                        .toString())
                .contains("EncryptedData")
                .doesNotContain("Signature", "true");
        assertThat(unhidden.hear("MESSAGE sip:a SIP/2.0", "MESSAGE", INFO, xml)
                        .onWire()
                        .toString())
                .contains("Signature", "true")
                .doesNotContain("EncryptedData");
    }

    public void aWrongContentLengthStaysWrong() {
        String wire =
                client.request("MESSAGE", client.signed(INFO, info(client.hidden("originated-by", PEER))))
                                .latin1() + "more";

        assertThat(SipDecoder.decode(
                                client.send("sip", 5060, Bytes.ofLatin1(wire)).bytes())
                        .message()
                        .defects())
                .extracting(Defect::field)
                .contains("Content-Length");
    }

    public void eachFaultOfAPrivateCallKeyHasItsOwnField() {
        Key key = Key.fresh(Key.Purpose.PCK);
        Function<String, Packet> call = mikey -> client.call("private", PEER, "a=key-mgmt:mikey " + mikey + "\r\n");
        Packet sound = call.apply(client.mikey(key, PEER, client.now, 0));

        assertThat(sound.seal().flaws()).isEmpty();
        assertThat(value(sound, "sdp/audio/a=key-mgmt/responder")).isEqualTo(PEER);
        assertThat(faults(call.apply(client.mikey(Key.fresh(Key.Purpose.GMK), PEER, client.now, 0))))
                .containsExactly("sdp/a=key-mgmt/purpose");
        assertThat(faults(call.apply(client.mikey(Key.fresh(Key.Purpose.PCK), GROUP, client.now, 0))))
                .containsExactly("sdp/a=key-mgmt/responder");
        assertThat(faults(call.apply(client.mikey(Key.fresh(Key.Purpose.PCK), PEER, client.now, -1))))
                .containsExactly("sdp/a=key-mgmt/time");
        assertThat(faults(call.apply(
                        client.mikey(Key.fresh(Key.Purpose.PCK), PEER, client.now.minus(Duration.ofDays(90)), 0))))
                .containsExactly("sdp/a=key-mgmt/time");
        assertThat(faults(call.apply("AAAA"))).containsExactly("sdp/a=key-mgmt");
        assertThat(faults(client.call("private", PEER, ""))).containsExactly("sdp/a=key-mgmt");
    }

    public void noDamageToAMessageThrowsOrPassesAsSigned() {
        Random random = new Random(33180);
        String xml = info(client.hidden("mcptt-request-uri", PEER));
        String whole = client.request("INVITE", client.signed(INFO, xml)).latin1();
        int start = whole.indexOf(xml);
        for (int i = 0; i < 400; i++) {
            int at = random.nextInt(whole.length());
            String damaged = whole.substring(0, at)
                    + (i % 4 == 0
                            ? ""
                            : (char) (whole.charAt(at) ^ (1 << random.nextInt(8))) + whole.substring(at + 1));
            Packet packet = client.send("sip", 5060, Bytes.ofLatin1(damaged));

            assertThat(packet.onWire().latin1()).isEqualTo(damaged);
            if (at >= start && at < start + xml.length()) {
                assertThat(faults(packet)).as(damaged).isNotEmpty();
            }
        }
    }
}
