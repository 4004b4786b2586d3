package org.mcpttss.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.AuthenticationResponseParser;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mcpttss.Peers;
import org.mcpttss.result.Endpoint;
import org.mcpttss.server.dns.DnsResponder;
import org.mcpttss.server.dns.Zone;
import org.testng.annotations.Test;

/** Clients that others wrote, against the identity server, the documents, the proxy and the name server. */
public class OutsideClientsTest {
    private static final ClientID CLIENT = new ClientID("app");

    @Test
    public void anOpenIdConnectLibrarySignsInAndRefreshes() throws Exception {
        try (Hosted ss = new Hosted()) {
            Issuer issuer = new Issuer(ss.web.origin());
            OIDCProviderMetadata provider = OIDCProviderMetadata.resolve(
                    issuer,
                    request -> request.setSSLSocketFactory(Hosted.CA.trusting().getSocketFactory()));
            URI back = URI.create("org.example.app:/back");
            State state = new State("a b&c");
            Nonce nonce = new Nonce();
            CodeVerifier verifier = new CodeVerifier();
            HTTPResponse page = Hosted.send(new AuthenticationRequest.Builder(
                            ResponseType.CODE, new Scope("openid", "3gpp:mc:ptt_service"), CLIENT, back)
                    .endpointURI(provider.getAuthorizationEndpointURI())
                    .state(state)
                    .nonce(nonce)
                    .codeChallenge(verifier, CodeChallengeMethod.S256)
                    .build()
                    .toHTTPRequest());
            String form = page.getBody().replaceAll("(?s).*action=\"([^\"]*)\".*", "$1");
            var answer = AuthenticationResponseParser.parse(
                            ss.post(form, "user=user-a&password=secret").getLocation())
                    .toSuccessResponse();
            assertThat(answer.getState()).isEqualTo(state);

            OIDCTokens tokens =
                    redeem(provider, new AuthorizationCodeGrant(answer.getAuthorizationCode(), back, verifier));
            JWKSet keys = JWKSet.parse(ss.get(provider.getJWKSetURI().getPath()).getBody());
            var claims =
                    new IDTokenValidator(issuer, CLIENT, JWSAlgorithm.RS256, keys).validate(tokens.getIDToken(), nonce);
            assertThat(claims.getStringClaim("mcptt_id")).isEqualTo(Hosted.USER);

            String fresh = redeem(provider, new RefreshTokenGrant(tokens.getRefreshToken()))
                    .getAccessToken()
                    .getValue();
            assertThat(fresh).isNotEqualTo(tokens.getAccessToken().getValue());
            assertThat(ss.web.verify(fresh))
                    .isEqualTo(new TokenCheck.Valid(Hosted.USER, List.of("openid", "3gpp:mc:ptt_service")));
        }
    }

    private static OIDCTokens redeem(OIDCProviderMetadata provider, AuthorizationGrant grant) throws Exception {
        TokenRequest request = new TokenRequest.Builder(provider.getTokenEndpointURI(), CLIENT, grant).build();
        return OIDCTokenResponse.parse(Hosted.send(request.toHTTPRequest())).getOIDCTokens();
    }

    @Test
    public void curlGetsADocumentOnlyWithTheTokenAndTheCa() throws Exception {
        try (Hosted ss = new Hosted()) {
            String url = ss.web.origin() + Hosted.PROFILE;
            String bearer = "Authorization: Bearer " + ss.token("access_token");
            assertThat(curl("-H", bearer, url))
                    .startsWith("HTTP/1.1 200")
                    .contains("ETag: \"", "application/vnd.3gpp.mcptt-user-profile+xml", "<allow-call-transfer>true<");
            assertThat(curl(url))
                    .startsWith("HTTP/1.1 401")
                    .contains("WWW-Authenticate: Bearer")
                    .doesNotContain("allow-");
            assertThat(curl("-H", bearer + "x", url)).startsWith("HTTP/1.1 401").contains("invalid_token");
            assertThat(curl(ss.web.initialConfiguration().toString())).contains(ss.web.origin() + "/idms/auth");
            assertThat(run("curl", "-q", "-sS", "--noproxy", "*", "-H", bearer, url))
                    .contains("(60)");
        }
    }

    @Test
    public void theProxyServesOurNamesAndForwardsNothing() throws Exception {
        try (Hosted ss = new Hosted("web.proxy=true");
                ServerSocket other = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.2"))) {
            String bearer = "Authorization: Bearer " + ss.token("access_token");
            String tls = ss.web.origin();
            String plain = ss.web.initialConfiguration().getAuthority();
            String ours = "://xcap.gms.mcptt.example.org" + Hosted.GROUPS + Hosted.GROUP;
            assertThat(curl("--noproxy", "", "-x", tls, "-H", bearer, "http" + ours))
                    .contains("<list-service");
            assertThat(curl("--noproxy", "", "-x", plain, "-H", bearer, "https" + ours))
                    .contains("<list-service");
            for (String scheme : List.of("http", "https")) {
                assertThat(curl("--noproxy", "", "-x", tls, scheme + "://127.0.0.2:" + other.getLocalPort() + "/"))
                        .contains("HTTP/1.1 403", "forwards nothing");
            }
            other.setSoTimeout(1);
            assertThatThrownBy(other::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    /** The requests are those in the start-up notes of the OpenMCX client. */
    @Test
    public void aClientWithNoLoginPageAndPathsOfItsOwnStartsUp() throws Exception {
        try (Hosted ss =
                new Hosted("web.login=json", "web.claims.client_id=urn:uuid:1", "web.claims.sip_uri=sip:a@b")) {
            String id = ss.get("/authorize" + Hosted.ASK + "&nonce=n")
                    .getBodyAsJSONObject()
                    .getAsString("request_id");
            assertThat(ss.post("/login", "request_id=" + id + "&username=user-a&password=no")
                            .getStatusCode())
                    .isEqualTo(401);
            String code = ss.post("/login", "request_id=" + id + "&username=user-a&password=secret")
                    .getHeaderValue("Location")
                    .replaceAll(".*code=([^&]*).*", "$1");
            var tokens = ss.post(
                            "/token",
                            "grant_type=authorization_code&client_id=app&redirect_uri=app%3A%2Fback&code=" + code
                                    + "&code_verifier=" + Hosted.VERIFIER)
                    .getBodyAsJSONObject();
            assertThat(SignedJWT.parse(tokens.getAsString("id_token"))
                            .getJWTClaimsSet()
                            .getClaims())
                    .containsAllEntriesOf(Map.of("client_id", "urn:uuid:1", "sip_uri", "sip:a@b", "nonce", "n"));
            String bearer = "Bearer " + tokens.getAsString("access_token");
            for (String path : List.of(
                    "/cms/xcap-root/3gpp.mcptt.user-profile/users/sip%3Auser-a%40mcptt.example.org/index",
                    "/gms" + Hosted.GROUPS + "sip%3Agroup-a%40mcptt.example.org")) {
                HTTPResponse first = ss.get(path, "Authorization", bearer);
                assertThat(first.getStatusCode()).isEqualTo(200);
                assertThat(ss.get(path, "Authorization", bearer, "If-None-Match", first.getHeaderValue("ETag"))
                                .getStatusCode())
                        .isEqualTo(304);
            }
        }
    }

    @Test
    public void digFindsOurNamesAndNoOthers() throws Exception {
        Zone zone = Zone.of(Hosted.profile("ss.sip-port=5070"), List.of("ims.example.org", "127.0.0.1"));
        try (DnsResponder dns = DnsResponder.start(new Endpoint("127.0.0.1", 0), zone)) {
            String port = String.valueOf(dns.port());
            String questions = "IMS.example.org A _sip._tcp.ims.example.org SRV ims.example.org NAPTR"
                    + " x.ims.example.org A elsewhere.invalid A";
            String said = run(("dig -r @127.0.0.1 -p " + port + " " + questions).split(" "));
            assertThat(said)
                    .containsPattern("(?i)ims.example.org.\\s+60\\s+IN\\s+A\\s+127.0.0.1")
                    .containsPattern("SRV\\s+0 0 5070 ims.example.org.")
                    .containsSubsequence("\"SIP+D2U\"", "NXDOMAIN", "REFUSED");
        }
    }

    private static String curl(String... arguments) throws Exception {
        Path ca = Files.writeString(Path.of("target", "test-state", "ca.pem"), Hosted.CA.pem());
        Stream<String> always = Stream.of(
                "curl", "-q", "-sSi", "--noproxy", "*", "--cacert", ca.toString(), "--proxy-cacert", ca.toString());
        return run(Stream.concat(always, Stream.of(arguments)).toArray(String[]::new));
    }

    private static String run(String... command) throws Exception {
        Peers.require(command[0]);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }
}
