package org.mcpttss.server.web;

import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.mcpttss.message.http.Form;
import org.mcpttss.message.http.Pkce;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.profile.WebProfile;
import org.mcpttss.result.Packet;
import org.mcpttss.security.ca.TestCa;

/** A web server on free loopback ports, and a plain client for it. */
final class Hosted implements AutoCloseable {
    static final TestCa CA = TestCa.in(Path.of("target", "test-state"));
    static final String USER = "sip:user-a@mcptt.example.org";
    static final String GROUP = "sip:group-a@mcptt.example.org";
    static final String PROFILE = "/xcap-root/org.3gpp.mcptt.user-profile/users/" + USER + "/index";
    static final String GROUPS = "/xcap-root/org.openmobilealliance.groups/global/byGroupID/";
    static final String VERIFIER = "v".repeat(43);
    static final String ASK = "?response_type=code&client_id=app&redirect_uri=app:/back&scope=openid&state=s"
            + "&code_challenge_method=S256&code_challenge=" + Pkce.challenge(VERIFIER);

    final WebServer web;
    final List<Packet> trace = new CopyOnWriteArrayList<>();
    final List<String> problems = new CopyOnWriteArrayList<>();

    Hosted(String... settings) throws IOException {
        Profile profile = profile(settings);
        web = WebServer.start(profile, WebProfile.of(profile), CA, (packet, ours) -> trace.add(packet));
        web.progress().onProblem(problems::add);
    }

    static Profile profile(String... settings) {
        return ProfileLoader.defaults(
                "test",
                Stream.concat(Stream.of("ss.sip-port=0"), Stream.of(settings)).toList(),
                Map.of());
    }

    static HTTPResponse send(HTTPRequest request) throws IOException {
        request.setSSLSocketFactory(CA.trusting().getSocketFactory());
        request.setFollowRedirects(false);
        return request.send();
    }

    /** Headers come as name, value, name, value. */
    HTTPResponse get(String path, String... headers) throws IOException {
        HTTPRequest request = new HTTPRequest(HTTPRequest.Method.GET, URI.create(web.origin() + path));
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return send(request);
    }

    HTTPResponse post(String path, String form) throws IOException {
        HTTPRequest request = new HTTPRequest(HTTPRequest.Method.POST, URI.create(web.origin() + path));
        request.setHeader("Content-Type", Form.MEDIA_TYPE);
        request.setBody(form);
        return send(request);
    }

    /** Logs in, and gives a token request that lacks only its verifier. */
    String exchange() throws IOException {
        get("/idms/auth" + ASK);
        String location = post("/idms/userauth", "user=user-a&password=secret").getHeaderValue("Location");
        return "grant_type=authorization_code&client_id=app&redirect_uri=app:/back&"
                + location.replaceAll(".*(code=[^&]*).*", "$1") + "&code_verifier=";
    }

    String token(String member) throws Exception {
        return post("/idms/token", exchange() + VERIFIER).getBodyAsJSONObject().getAsString(member);
    }

    @Override
    public void close() {
        web.close();
    }
}
