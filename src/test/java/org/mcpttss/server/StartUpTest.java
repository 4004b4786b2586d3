package org.mcpttss.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import java.io.IOException;
import java.net.URI;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import org.mcpttss.e2e.HandUe;
import org.mcpttss.result.Bytes;
import org.mcpttss.server.web.Services;
import org.testng.annotations.Test;

/** Service authorisation, and what else a client does when it starts. */
public class StartUpTest {
    private static final String PSI = "sip:participating@mcptt.example.org";
    private static final String MIXED = "Content-Type: multipart/mixed;boundary=b1";
    private static final String SETTINGS = "Event: poc-settings";
    private static final String FOREVER = "Expires: 4294967295";

    /** An info part with the token, if there is one, and a second part. */
    private static String body(String service, String token, String type, String xml) {
        String element = token.isEmpty()
                ? "<S-request-uri><SURI>sip:user-a@S.example.org</SURI></S-request-uri>"
                : "<S-access-token type=\"Normal\"><SString>%s</SString></S-access-token>";
        String info = ("<Sinfo xmlns=\"urn:3gpp:ns:SInfo:1.0\"><S-Params>" + element + "</S-Params></Sinfo>")
                .replaceAll("(?<=[<:/@])S", service)
                .replace("%s", token);
        return "--b1\r\nContent-Type: application/vnd.3gpp." + service + "-info+xml\r\n\r\n" + info
                + "\r\n--b1\r\nContent-Type: application/" + type + "+xml\r\n\r\n" + xml + "\r\n--b1--\r\n";
    }

    private static String settings(String service, String token) {
        return body(
                service,
                token,
                "poc-settings",
                "<poc-settings xmlns=\"urn:oma:params:xml:ns:poc:poc-settings\"><entity id=\"urn:uuid:1\"/></poc-settings>");
    }

    @Test
    public void onlyTheRightTokenAuthorisesAndTheEntityTagLogsOff() throws Exception {
        try (Phone phone = new Phone("ue.preamble=authorise ue.access-token=good timers.sign-in=50ms")) {
            assertThat(phone.ask("PUBLISH", PSI, settings("mcptt", "good"), SETTINGS, MIXED))
                    .startsWith("SIP/2.0 403");
            phone.register(phone.contact());
            assertThat(phone.ask("PUBLISH", PSI, settings("mcptt", ""), SETTINGS, MIXED))
                    .startsWith("SIP/2.0 404")
                    .contains("\"141 user unknown");
            assertThat(phone.ask("PUBLISH", PSI, settings("mcptt", "bad"), SETTINGS, MIXED))
                    .startsWith("SIP/2.0 403")
                    .contains("\"101 service authorisation failed\"");
            assertThat(phone.ask("PUBLISH", PSI, settings("mcdata", "good"), SETTINGS, MIXED))
                    .startsWith("SIP/2.0 200");
            assertThat(phone.act("attach"))
                    .contains(
                            "Done: the registration. Missing: the service authorisation.", "it is not ue.access-token");

            String ok = phone.ask("PUBLISH", PSI, settings("mcptt", "good"), SETTINGS, MIXED, FOREVER);
            assertThat(ok).contains(FOREVER);
            assertThat(phone.act("attach")).isEqualTo("done");
            phone.ask("SUBSCRIBE", PSI, "", SETTINGS, phone.contact(), "Expires: 0");
            assertThat(phone.notified()).contains("terminated;reason=timeout", "\r\n\r\n<poc-settings", "urn:uuid:1");

            assertThat(phone.ask("PUBLISH", PSI, "", SETTINGS, "SIP-If-Match: other", "Expires: 0"))
                    .startsWith("SIP/2.0 412");
            assertThat(phone.core.attached()).isTrue();
            assertThat(phone.ask(
                            "PUBLISH",
                            PSI,
                            "",
                            SETTINGS,
                            "SIP-If-Match: " + HandUe.header(ok, "SIP-ETag"),
                            "Expires: 0"))
                    .startsWith("SIP/2.0 200");
            assertThat(phone.core.attached()).isFalse();
        }
    }

    @Test
    public void registerAuthorisesAndWithoutItsTagsLogsOff() throws Exception {
        try (Phone phone = new Phone("ue.preamble=authorise workarounds.short-expiry=true")) {
            phone.ask(
                    "REGISTER",
                    "sip:ims.example.org",
                    settings("mcptt", "any"),
                    phone.contact() + ";+g.3gpp.mcptt",
                    MIXED);
            assertThat(phone.ask("PUBLISH", PSI, settings("mcptt", ""), SETTINGS, MIXED, FOREVER))
                    .startsWith("SIP/2.0 200")
                    .contains("Expires: 3600\r");
            assertThat(phone.core.attached()).isTrue();

            phone.register(phone.contact());

            assertThat(phone.core.status()).startsWith("registered").contains("waiting for the service authorisation");
        }
    }

    /** In the order of the start-up notes of the OpenMCX client: one mutual TLS flow, no xcap-diff, and MCData too. */
    @Test
    public void aSecondRealClientsStartUpIsServed() throws Exception {
        try (Phone phone = new Phone(
                "ue.preamble=full ue.transport=tls ss.client-certificate=required ue.auth.scheme=digest ue.auth.password=pw ue.auth.qop=none")) {
            phone.stream = Phone.CA
                    .client("client-a")
                    .getSocketFactory()
                    .createSocket("127.0.0.1", phone.wire.advertised("tls").port());
            String contact =
                    "Contact: <sip:a@3fk2x9.invalid;transport=tls;ob>;+sip.instance=\"<urn:uuid:1>\";reg-id=1;+g.3gpp.mcptt;+g.3gpp.mcdata.sds";
            assertThat(phone.register(
                            contact,
                            Phone.authorization(
                                    phone.register(contact), Bytes.utf8("pw").toArray(), 1)))
                    .contains("+sip.instance=\"<urn:uuid:1>\";reg-id=1", "expires=3600");
            assertThat(phone.ask("PUBLISH", PSI, settings("mcptt", "made-up"), SETTINGS, MIXED))
                    .startsWith("SIP/2.0 403");
            String token = signInAndFetch(
                    Services.web(phone.core.services()).orElseThrow().origin());

            for (String service : List.of("mcptt", "mcdata")) {
                String psi = "sip:" + service + "@mcptt.example.org";
                String icsi = "P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi." + service;
                String namespace = "urn:3gpp:ns:" + service + "PresInfo:1.0";
                assertThat(phone.ask("PUBLISH", psi, settings(service, token), icsi, SETTINGS, FOREVER, MIXED))
                        .startsWith("SIP/2.0 200")
                        .contains("SIP-ETag");
                assertThat(phone.ask(
                                "SUBSCRIBE",
                                psi,
                                body(service, "", "simple-filter", "<filter-set/>"),
                                icsi,
                                contact,
                                "Event: presence",
                                FOREVER,
                                MIXED))
                        .startsWith("SIP/2.0 200");
                assertThat(phone.notified())
                        .contains("P-Asserted-Identity: <" + psi, namespace, "entity=\"sip:user-a@" + service)
                        .doesNotContain("affiliated");
                String pidf = "<presence xmlns=\"urn:ietf:params:xml:ns:pidf\" xmlns:m=\"" + namespace
                        + "\" entity=\"sip:u@x\"><tuple id=\"urn:uuid:1\"><status>"
                        + "<m:affiliation group=\"sip:g@x?a&amp;b\"/></status></tuple><m:p-id>7</m:p-id></presence>";
                assertThat(phone.ask(
                                "PUBLISH",
                                psi,
                                body(service, "", "pidf", pidf),
                                icsi,
                                "Event: presence",
                                FOREVER,
                                MIXED))
                        .startsWith("SIP/2.0 200");
                assertThat(phone.notified())
                        .contains(
                                namespace,
                                "<tuple id=\"urn:uuid:1\">",
                                "group=\"sip:g@x?a&amp;b\" status=\"affiliated\"",
                                "p-id>7<");
            }
            assertThat(phone.act("attach")).isEqualTo("done");
            phone.send("\r\n\r\n");
            assertThat(phone.stream.getInputStream().readNBytes(2)).containsExactly('\r', '\n');
        }
    }

    private static String signInAndFetch(String origin) throws Exception {
        String verifier = "v".repeat(43);
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(MessageDigest.getInstance("SHA-256")
                        .digest(Bytes.utf8(verifier).toArray()));
        String client = "client_id=app&redirect_uri=app:/back";
        http(origin + "/.well-known/openid-configuration", "", "");
        http(
                origin
                        + "/authorize?response_type=code&scope=openid+3gpp:mc:ptt_service+3gpp:mc:data_service&state=s&code_challenge_method=S256&"
                        + client + "&code_challenge=" + challenge,
                "",
                "");
        String code = http(origin + "/idms/userauth", "user=user-a&password=secret", "")
                .getHeaderValue("Location")
                .replaceAll(".*(code=[^&]*).*", "$1");
        String token = http(
                        origin + "/token",
                        "grant_type=authorization_code&" + client + "&" + code + "&code_verifier=" + verifier,
                        "")
                .getBodyAsJSONObject()
                .getAsString("access_token");
        http(origin + "/cms/xcap-root/3gpp.mcptt.user-profile/users/sip%3Auser-a%40mcptt.example.org/index", "", token);
        http(
                origin + "/gms/xcap-root/org.openmobilealliance.groups/global/byGroupID/sip:group-a@mcptt.example.org",
                "",
                token);
        return token;
    }

    private static HTTPResponse http(String url, String form, String token) throws IOException {
        HTTPRequest request =
                new HTTPRequest(form.isEmpty() ? HTTPRequest.Method.GET : HTTPRequest.Method.POST, URI.create(url));
        request.setSSLSocketFactory(Phone.CA.trusting().getSocketFactory());
        request.setFollowRedirects(false);
        request.setAuthorization(token.isEmpty() ? null : "Bearer " + token);
        if (!form.isEmpty()) {
            request.setHeader("Content-Type", "application/x-www-form-urlencoded");
            request.setBody(form);
        }
        HTTPResponse response = request.send();
        assertThat(response.getStatusCode()).as(url).isIn(200, 302);
        return response;
    }
}
