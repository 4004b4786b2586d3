package org.mcpttss.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import org.mcpttss.result.Bytes;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The registrar between cases, over real sockets. */
public class RegistrarTest {
    private static final String DIGEST = "ue.auth.scheme=digest ue.auth.password=s\u00fc\u00df";
    private static final String HURRY = " timers.sign-in=100ms";
    private static final byte[] PASSWORD = "s\u00fc\u00df".getBytes(StandardCharsets.UTF_8);

    @DataProvider
    public Object[][] digests() {
        return new Object[][] {{"md5", "auth"}, {"md5", "none"}, {"sha-256", "auth"}, {"sha-256", "auth-int"}};
    }

    @Test(dataProvider = "digests")
    public void aClientRegistersRefreshesAndLeaves(String algorithm, String qop) throws Exception {
        try (Phone phone = new Phone(DIGEST + " ue.auth.algorithm=" + algorithm + " ue.auth.qop=" + qop)) {
            String challenge = phone.register(
                    phone.contact(),
                    "Authorization: Digest username=\"user-a@ims.example.org\",nonce=\"\",response=\"\"");
            assertThat(challenge)
                    .startsWith("SIP/2.0 401")
                    .containsIgnoringCase("algorithm=" + algorithm)
                    .doesNotContain("stale");
            assertThat(challenge.contains("qop=")).isEqualTo(!qop.equals("none"));
            assertThat(phone.core.binding()).isEmpty();

            assertThat(phone.register(
                            phone.contact() + ";+g.3gpp.mcptt",
                            "Expires: 4294967295",
                            "Supported: path",
                            Phone.authorization(challenge, PASSWORD, 1)))
                    .startsWith("SIP/2.0 200")
                    .contains(
                            ";+g.3gpp.mcptt;expires=600000",
                            "\nPath: <sip:term@",
                            "Service-Route: <sip:orig@" + phone.wire.local() + ";lr>",
                            "P-Associated-URI: <" + Phone.USER);
            assertThat(phone.act("attach")).isEqualTo("done");
            assertThat(phone.register(
                            phone.contact() + ";expires=70", "Expires: 0", Phone.authorization(challenge, PASSWORD, 2)))
                    .contains(";expires=70");
            assertThat(phone.register("Contact: *", "Expires: 0", Phone.authorization(challenge, PASSWORD, 3)))
                    .startsWith("SIP/2.0 200")
                    .doesNotContain("Contact");
            assertThat(phone.act("detach")).isEqualTo("done");
        }
    }

    @Test
    public void aCopyGetsTheSameAnswerButAUsedCountOrAnOldNonceIsStale() throws Exception {
        try (Phone phone = new Phone(DIGEST)) {
            String challenge = phone.register(phone.contact());
            String answer = Phone.authorization(challenge, PASSWORD, 1);
            String request = phone.request("REGISTER", "sip:ims.example.org", "", phone.contact(), answer);
            phone.send(request);
            String ok = phone.receive();
            phone.send(request);

            assertThat(phone.receive()).isEqualTo(ok).startsWith("SIP/2.0 200");
            assertThat(phone.register(phone.contact(), answer))
                    .startsWith("SIP/2.0 401")
                    .contains("stale=true");
            assertThat(phone.register(
                            phone.contact(), Phone.authorization("nonce=\"old\", algorithm=MD5", PASSWORD, 1)))
                    .contains("stale=true");
            assertThat(phone.register(
                            phone.contact(), Phone.authorization("nonce=\"old\", algorithm=MD5", new byte[1], 1)))
                    .startsWith("SIP/2.0 401")
                    .doesNotContain("stale");
        }
    }

    @DataProvider
    public Object[][] mistakes() {
        return new Object[][] {
            {"ue.auth.password=other", "response does not match: check ue.auth.password"},
            {"ss.realm=lab", "the realm \"ims.example.org\", but ss.realm is \"lab\""},
            {"ue.auth.user=bob", "is not ue.auth.user"},
        };
    }

    @Test(dataProvider = "mistakes")
    public void aRefusalIsExplainedWithoutTheWholeWait(String setting, String cause) throws Exception {
        try (Phone phone = new Phone(DIGEST + " timers.sign-in=10min timers.reply=10ms " + setting)) {
            assertThat(phone.register(
                            phone.contact(), Phone.authorization(phone.register(phone.contact()), PASSWORD, 1)))
                    .startsWith("SIP/2.0 403");
            assertThat(phone.act("attach"))
                    .contains("Missing: the registration.", "REGISTER from 127.0.0.1 over UDP", cause);
        }
    }

    @Test
    public void eachKindOfStallHasItsOwnCause() throws Exception {
        try (Phone phone = new Phone(DIGEST + HURRY)) {
            assertThat(phone.act("attach")).contains("No SIP request came to " + phone.wire.local(), "set ss.host");
            phone.register(phone.contact());
            assertThat(phone.act("attach")).contains("did not answer the challenge");
            assertThat(phone.register(phone.contact(), "Require: sec-agree", "Security-Client: ipsec-3gpp"))
                    .startsWith("SIP/2.0 420")
                    .contains("Unsupported: sec-agree");
            assertThat(phone.act("attach")).contains("switch IPsec off").doesNotContain("did not answer");
        }
        try (Phone phone = new Phone("ue.public-id=sip:bob@ims.example.org" + HURRY)) {
            assertThat(phone.register(phone.contact())).startsWith("SIP/2.0 403");
            assertThat(phone.act("attach")).contains("is not ue.public-id");
        }
    }

    @Test
    public void aFailedHandshakeIsNamed() throws Exception {
        try (Phone phone = new Phone("ue.transport=tls ss.client-certificate=required" + HURRY)) {
            int port = phone.wire.advertised("tls").port();
            for (SSLContext context : List.of(Phone.CA.trusting(), SSLContext.getDefault())) {
                try (Socket socket = context.getSocketFactory().createSocket("127.0.0.1", port)) {
                    phone.stream = socket;
                    assertThatThrownBy(() -> phone.register(phone.contact()))
                            .isInstanceOfAny(IOException.class, AssertionError.class);
                }
            }
            phone.wire.drain();
            assertThat(phone.act("attach"))
                    .contains(
                            "A TLS handshake from 127.0.0.1 failed",
                            "must show a certificate",
                            "must trust the test CA");
        }
    }

    @Test
    public void aClientBehindNatIsReachedAtItsSourceAndItsKeepAliveIsAnswered() throws Exception {
        try (Phone phone = new Phone("ss.advertise=127.0.0.9:15060")) {
            assertThat(phone.register(
                            "Contact: <sip:a@127.0.0.7:9>;reg-id=1;+sip.instance=\"<urn:uuid:1>\"",
                            "Supported: outbound"))
                    .contains(
                            "Require: outbound",
                            "rport=" + phone.udp.getLocalPort() + ";received=127.0.0.1",
                            "orig@127.0.0.9:15060");
            assertThat(phone.ask("SUBSCRIBE", Phone.USER, "", "Event: reg", "Contact: <sip:a@127.0.0.7:9>"))
                    .startsWith("SIP/2.0 200");
            assertThat(phone.notified())
                    .startsWith("NOTIFY sip:a@127.0.0.7:9 ")
                    .contains("SIP/2.0/UDP 127.0.0.9:15060", "version=\"0\"", "<uri>sip:a@127.0.0.7:9</uri>");

            phone.send(Bytes.of(HexFormat.of().parseHex("000100002112a442" + "07".repeat(12)))
                    .latin1());
            assertThat(HexFormat.of().formatHex(Bytes.ofLatin1(phone.receive()).toArray()))
                    .isEqualTo("0101000c2112a442" + "07".repeat(12)
                            + "002000080001%04x5e12a443".formatted(phone.udp.getLocalPort() ^ 0x2112));
        }
    }

    @Test
    public void requestsFollowAClientThatReconnects() throws Exception {
        try (Phone phone = new Phone("ue.transport=tcp")) {
            phone.stream = new Socket("127.0.0.1", phone.wire.local().port());
            phone.register("Contact: <sip:a@phone.invalid;transport=tcp>");
            phone.ask("SUBSCRIBE", Phone.USER, "", "Event: reg", "Contact: <sip:a@phone.invalid;transport=tcp>");
            phone.notified();
            phone.stream.close();
            phone.stream = new Socket("127.0.0.1", phone.wire.local().port());
            phone.ask("OPTIONS", "sip:ims.example.org", "");

            CompletableFuture<String> told = phone.core.act("deregister", Map.of("event", "rejected"));

            assertThat(phone.notified())
                    .contains("terminated;reason=rejected", "version=\"1\"", "state=\"terminated\" event=\"rejected\"");
            assertThat(told.get(1, TimeUnit.MINUTES)).isEqualTo("done");
            assertThat(phone.core.binding()).isEmpty();
        }
    }

    @Test
    public void aLargeRegisterOverTcpLeavesTheClientOnUdpAndAnotherServiceLeavesTheBinding() throws Exception {
        try (Phone phone = new Phone("ue.transport=udp")) {
            phone.stream = new Socket("127.0.0.1", phone.wire.local().port());
            phone.register(phone.contact() + ";+g.3gpp.mcptt");
            assertThat(phone.register("Contact: <sip:data@127.0.0.1:9>;+g.3gpp.mcdata.sds"))
                    .startsWith("SIP/2.0 200");
            phone.register("Contact: <sip:old@127.0.0.1:9>;expires=0");
            phone.ask("OPTIONS", "sip:ims.example.org", "");

            assertThat(phone.core.status()).isEqualTo("registered from UDP 127.0.0.1:" + phone.udp.getLocalPort());
        }
    }

    @Test
    public void aRegistrationRunsOutAndACaseLeavesNothingBehind() throws Exception {
        try (Phone phone = new Phone("timers.reply=30s")) {
            phone.act("grant", "expires", "1");
            assertThat(phone.register(phone.contact())).contains(";expires=1\r");
            assertThat(phone.act("detach")).isEqualTo("done");
            phone.act("refuse-credentials");
            assertThat(phone.register(phone.contact())).startsWith("SIP/2.0 403");
            assertThat(phone.act("registered", "within", "10ms")).startsWith("The client did not register");

            phone.core.caseEnded();

            assertThat(phone.register(phone.contact())).contains(";expires=3600");
            assertThatThrownBy(() -> phone.act("grant", "expires", "soon"))
                    .hasMessageContaining("expires must be a number");
        }
    }
}
