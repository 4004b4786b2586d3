package org.mcpttss.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.WebProfile;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What the servers refuse, and how documents change. */
@Test(singleThreaded = true)
public class WebServerTest {
    private Hosted ss;
    private String bearer;

    @BeforeClass
    void start() throws Exception {
        ss = new Hosted();
        bearer = "Bearer " + ss.token("access_token");
    }

    @AfterClass
    void stop() {
        ss.close();
    }

    private String fetch(String path) throws IOException {
        return ss.get(path, "Authorization", bearer).getBody();
    }

    public void aCodeNeedsItsVerifierAndServesOnce() throws Exception {
        assertThat(ss.post("/idms/token", ss.exchange() + "w".repeat(43)).getBody())
                .contains("invalid_grant", "SHA-256");
        String request = ss.exchange() + Hosted.VERIFIER;
        assertThat(ss.post("/idms/token", request).getStatusCode()).isEqualTo(200);
        assertThat(ss.post("/idms/token", request).getBody()).contains("invalid_grant");
    }

    public void aPlainChallengeGetsNoLoginPage() throws Exception {
        assertThat(ss.get("/idms/auth" + Hosted.ASK.replace("S256", "plain")).getHeaderValue("Location"))
                .startsWith("app:/back?error=invalid_request");
    }

    public void onlyAnAccessTokenInItsLifetimeIsGood() throws Exception {
        assertThat(ss.web.verify(ss.token("id_token")))
                .isEqualTo(new TokenCheck.Refused("the access token is in fact the id token"));
        Profile profile = Hosted.profile();
        Tokens later = new Tokens(
                Hosted.CA,
                profile.ue(),
                WebProfile.of(profile).login(),
                InstantSource.offset(InstantSource.system(), Duration.ofHours(2)));
        assertThatThrownBy(() -> later.read(bearer.substring(7), "access")).hasMessage("has expired");
    }

    public void aBrowsersIconRequestIsNoCauseOfAStall() throws Exception {
        assertThat(ss.get("/favicon.ico").getStatusCode()).isEqualTo(204);
        assertThat(ss.problems).noneMatch(problem -> problem.contains("favicon"));
    }

    public void noPasswordReachesTheTrace() throws Exception {
        ss.get("/idms/auth" + Hosted.ASK);
        assertThat(ss.post("/idms/userauth", "user=user-a&password=mistyped").getStatusCode())
                .isEqualTo(401);
        assertThat(ss.problems).anyMatch(problem -> problem.endsWith("the password is not web.password."));
        assertThat(ss.trace.stream().map(packet -> packet.bytes().latin1()))
                .anyMatch(text -> text.contains("password=********"))
                .noneMatch(text -> text.contains("mistyped") || text.contains("=secret"));
    }

    @DataProvider
    Object[][] badRequests() {
        return new Object[][] {
            {"nonsense\r\n\r\n", "400"},
            {"POST /idms/token HTTP/1.1\r\nContent-Length: 999999999\r\n\r\n", "413"},
            {"POST /idms/token HTTP/1.1\r\nContent-Length: 9\r\n\r\nshort", "408"},
            {"GET /idms/auth HTTP/1.0\r\n\r\n", "403"},
            {"PUT /xcap-root/org.3gpp.mcptt.ue-init-config/a HTTP/1.0\r\n\r\n", "405"},
        };
    }

    @Test(dataProvider = "badRequests")
    public void aBadRequestIsRefusedWithItsReason(String request, String status) throws Exception {
        try (Socket socket =
                new Socket("127.0.0.1", ss.web.initialConfiguration().getPort())) {
            socket.getOutputStream().write(request.getBytes(UTF_8));
            socket.shutdownOutput();
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 " + status)
                    .contains("Warning: 199");
        }
    }

    public void everyDocumentIsWellFormedAndAStrangersIsRefused() throws Exception {
        Map.of(
                        "ue-init-config", "mcptt-UE-initial-configuration",
                        "ue-config", "mcptt-UE-configuration",
                        "user-profile", "mcptt-user-profile",
                        "service-config", "service-configuration-info")
                .forEach((kind, root) -> {
                    Documents documents = ss.web.documents();
                    var name = documents.at("org.3gpp.mcptt." + kind + "/").orElseThrow();
                    assertThat(Xml.parse(documents.current(name).content()).getLocalName())
                            .isEqualTo(root);
                });
        assertThat(fetch(Hosted.PROFILE.replace("user-a", "user-b"))).contains("is not ue.mcptt-id");
        assertThat(fetch(Hosted.GROUPS + "sip:nobody@example.org")).contains("not among the profile's groups");
    }

    public void aUsersOwnDocumentIsServedInUtf8AndABadOneIsNamed() throws Exception {
        Path file = Files.createTempFile(Path.of("target"), "group", ".xml");
        String setting = "web.documents.group-a=" + file;
        String group = "<group><list-service uri='x'>\u00e9</list-service></group>";
        Files.writeString(
                file, "<?xml version='1.0' encoding='UTF-16'?>\r\n" + group, java.nio.charset.StandardCharsets.UTF_16);
        try (Hosted own = new Hosted(setting)) {
            Documents documents = own.web.documents();
            assertThat(documents
                            .current(documents.at(Hosted.GROUPS + Hosted.GROUP).orElseThrow())
                            .content())
                    .isEqualTo(Xml.DECLARATION + group);
        }
        for (List<String> bad : List.of(
                List.of("<group>\n<list></group>", ".xml:2:"),
                List.of("<!DOCTYPE group []><group/>", "DOCTYPE"),
                List.of("<other/>", "is other, not group"))) {
            Files.writeString(file, bad.get(0));
            assertThatThrownBy(() -> WebProfile.of(Hosted.profile(setting))).hasMessageContaining(bad.get(1));
        }
    }

    public void aNodeSelectorPicksOneNode() throws Exception {
        String list = Hosted.GROUPS + Hosted.GROUP + "/~~/group/list-service/list/";
        assertThat(fetch(list + "entry%5B2%5D/@uri").strip()).isEqualTo("\"sip:user-b@mcptt.example.org\"");
        assertThat(fetch(list + "entry%5B@uri=%22" + Hosted.USER + "%22%5D/gi:user-priority"))
                .contains(">3</");
        assertThat(fetch(list + "entry")).contains("no single element");
    }

    public void aChangeIsAnnouncedOnceAndEndsWithTheCase() throws Exception {
        Changes changes = new Changes(ss.web.documents());
        XcapDiff diff = ss.web.watch();
        assertThat(diff.whole(List.of("org.3gpp.mcptt.user-profile/users/" + Hosted.USER + "/", "other/a")))
                .containsOnlyOnce("<document")
                .contains("/mcptt-user-profile-1.xml\"");
        String original = fetch(Hosted.PROFILE);

        changes.set("user-profile", "actions/anyExt/allow-call-transfer", "true");
        assertThat(diff.changes()).isEmpty();
        changes.set("user-profile", "actions/anyExt/allow-call-transfer", "<no>");
        assertThat(diff.changes()).isPresent();
        assertThat(diff.changes()).isEmpty();
        assertThat(ss.web.documents().stale()).containsExactly("the user-profile document");
        assertThat(fetch(Hosted.PROFILE)).contains("<allow-call-transfer>&lt;no&gt;<");
        assertThat(ss.web.documents().stale()).isEmpty();

        ss.web.endCase();
        assertThat(diff.changes()).isPresent();
        assertThat(fetch(Hosted.PROFILE)).isEqualTo(original);
        assertThatThrownBy(() -> changes.set("user-profile", "nowhere/x", "1"))
                .hasMessageContaining("no element nowhere");
        assertThatThrownBy(() -> changes.set("profile", "x", "1")).hasMessageContaining("no document is called");
    }
}
