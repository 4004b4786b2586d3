package org.mcpttss.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.net.URLEncoder;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcpttss.message.Text;
import org.mcpttss.message.http.Pkce;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.WebProfile;
import org.mcpttss.security.ca.TestCa;

/**
 * OpenID Connect for one user: the authorisation code flow with PKCE, and refresh. It refuses only what it cannot
 * serve or what proves nothing; the rest is for a case's tables to judge.
 */
final class IdentityServer {
    static final String AUTHENTICATION = "/idms/auth";
    static final String LOGIN = "/idms/userauth";
    static final String TOKEN = "/idms/token";

    private static final List<String> SCOPES = List.of(
            "openid",
            "3gpp:mc:ptt_service",
            "3gpp:mc:ptt_key_management_service",
            "3gpp:mc:ptt_config_management_service",
            "3gpp:mc:ptt_group_management_service");

    private final Site site;
    private final String mcpttId;
    private final WebProfile.Login login;
    private final Tokens tokens;
    private final Tickets<Attempt> attempts;
    private final Tickets<Attempt> codes;
    private volatile boolean refusingPassword;

    /** One authentication request. */
    private record Attempt(Tokens.Grant grant, String redirectUri, String state, String challenge) {}

    IdentityServer(Site site, Profile.Ue ue, TestCa ca, InstantSource clock) {
        this.site = site;
        this.mcpttId = ue.mcpttId();
        this.login = site.web().login();
        this.tokens = new Tokens(ca, ue, login, clock);
        this.attempts = new Tickets<>(clock);
        this.codes = new Tickets<>(clock);
    }

    void refusePassword() {
        refusingPassword = true;
    }

    void reset() {
        refusingPassword = false;
    }

    TokenCheck verify(String accessToken) {
        try {
            return new TokenCheck.Valid(
                    mcpttId, tokens.read(accessToken, "access").scopes());
        } catch (Tokens.Invalid e) {
            return new TokenCheck.Refused("the access token " + e.getMessage());
        }
    }

    Reply discovery(Request request) {
        String origin = site.origin(request);
        Map<String, Object> metadata = new LinkedHashMap<>();
        metadata.put("issuer", origin);
        metadata.put("authorization_endpoint", origin + AUTHENTICATION);
        metadata.put("token_endpoint", origin + TOKEN);
        metadata.put("jwks_uri", origin + "/idms/jwks");
        metadata.put("scopes_supported", SCOPES);
        metadata.put("response_types_supported", List.of("code"));
        metadata.put("grant_types_supported", List.of("authorization_code", "refresh_token"));
        metadata.put("subject_types_supported", List.of("public"));
        metadata.put("acr_values_supported", List.of("3gpp:acr:password"));
        metadata.put("id_token_signing_alg_values_supported", List.of("RS256"));
        metadata.put("token_endpoint_auth_methods_supported", List.of("none"));
        metadata.put("code_challenge_methods_supported", List.of("S256"));
        return json(200, metadata);
    }

    Reply keys() {
        return json(200, tokens.keySet());
    }

    Reply authenticate(Request request) {
        Attempt attempt = new Attempt(
                new Tokens.Grant(
                        request.parameter("client_id"), request.parameter("scope"), request.parameter("nonce")),
                request.parameter("redirect_uri"),
                request.parameter("state"),
                request.parameter("code_challenge"));
        String clientId = attempt.grant().clientId();
        // RFC 6749 4.1.2.1: an error goes to the redirect URI only once that and the client are known to be right.
        if (!List.of("GET", "POST").contains(request.method())) {
            return Reply.only("GET, POST");
        } else if (clientId.isEmpty() || (login.clientId() != null && !clientId.equals(login.clientId()))) {
            return error(400, "invalid_request", "client_id " + Text.quoted(clientId) + " is not web.client-id");
        } else if (!attempt.redirectUri().matches("[A-Za-z][A-Za-z0-9+.-]*:[!-~&&[^#]]+")) {
            return error(400, "invalid_request", "redirect_uri is no absolute URI without a fragment");
        } else if (login.redirectUri() != null && !attempt.redirectUri().equals(login.redirectUri())) {
            return error(
                    400,
                    "invalid_request",
                    "redirect_uri " + Text.quoted(attempt.redirectUri()) + " is not web.redirect-uri");
        } else if (!request.parameter("response_type").equals("code")) {
            return denied(attempt, "unsupported_response_type", "response_type must be code");
        } else if (!attempt.grant().scopes().contains("openid")) {
            return denied(attempt, "invalid_scope", "scope must hold openid");
        } else if (!request.parameter("code_challenge_method").equals("S256")
                || !attempt.challenge().matches("[\\w-]{43}")) {
            return denied(attempt, "invalid_request", "PKCE needs code_challenge_method S256 and its code_challenge");
        }
        String id = attempts.issue(attempt);
        return (login.page() ? LoginPage.first(id) : json(200, Map.of("request_id", id)))
                .reaching(Stage.AUTHENTICATION_REQUEST);
    }

    Reply login(Request request) {
        // A client that was scripted against the official suite posts to the bare path.
        String named = request.parameter("request_id");
        String id = named.isEmpty() ? attempts.newest() : named;
        String user = request.parameter("user").isEmpty() ? request.parameter("username") : request.parameter("user");
        boolean right =
                user.equals(login.user()) && request.parameter("password").equals(login.password());
        if (!request.method().equals("POST")) {
            return Reply.only("POST");
        } else if (attempts.find(id).isPresent() && (!right || refusingPassword)) {
            String why = right
                    ? "this case refuses the password"
                    : user.equals(login.user()) ? "the password is not web.password" : "the user name is not web.user";
            return login.page() ? LoginPage.again(id).because(why) : error(401, "access_denied", why);
        }
        return attempts.redeem(id)
                .map(attempt ->
                        redirect(attempt, "code=" + codes.issue(attempt)).reaching(Stage.LOGIN))
                .orElseGet(() -> error(400, "invalid_request", "no authentication request is waiting for this login"));
    }

    Reply token(Request request) {
        if (!request.method().equals("POST")) {
            return Reply.only("POST");
        }
        return switch (request.parameter("grant_type")) {
            case "authorization_code" -> exchange(request);
            case "refresh_token" -> refresh(request);
            default -> error(400, "unsupported_grant_type", "grant_type must be authorization_code or refresh_token");
        };
    }

    private Reply exchange(Request request) {
        Optional<Attempt> found = codes.redeem(request.parameter("code"));
        if (found.isEmpty()) {
            return invalidGrant("the code is unknown, used or too old");
        }
        Attempt attempt = found.get();
        if (!request.parameter("client_id").equals(attempt.grant().clientId())) {
            return invalidGrant("client_id is not that of the authentication request");
        } else if (!request.parameter("redirect_uri").equals(attempt.redirectUri())) {
            return invalidGrant("redirect_uri is not that of the authentication request");
        } else if (!Pkce.challenge(request.parameter("code_verifier")).equals(attempt.challenge())) {
            return invalidGrant("the SHA-256 of code_verifier is not the code_challenge");
        }
        return granted(attempt.grant(), request);
    }

    private Reply refresh(Request request) {
        Tokens.Grant earlier;
        try {
            earlier = tokens.read(request.parameter("refresh_token"), "refresh");
        } catch (Tokens.Invalid e) {
            return invalidGrant("the refresh token " + e.getMessage());
        }
        String scope = request.parameter("scope");
        Tokens.Grant asked = scope.isEmpty() ? earlier : new Tokens.Grant(earlier.clientId(), scope, "");
        if (!List.of("", earlier.clientId()).contains(request.parameter("client_id"))) {
            return invalidGrant("the refresh token is that of another client_id");
        } else if (refusingPassword) {
            return invalidGrant("this case wants the user to log in again");
        } else if (!earlier.scopes().containsAll(asked.scopes())) {
            return error(400, "invalid_scope", "scope asks for more than the user has granted");
        }
        return granted(asked, request);
    }

    private Reply granted(Tokens.Grant grant, Request request) {
        return json(200, tokens.issue(grant, site.origin(request))).reaching(Stage.TOKEN);
    }

    private static Reply denied(Attempt attempt, String code, String why) {
        return redirect(attempt, "error=" + code + "&error_description=" + URLEncoder.encode(why, UTF_8))
                .because(why);
    }

    private static Reply redirect(Attempt attempt, String query) {
        String state = attempt.state().isEmpty() ? "" : "&state=" + URLEncoder.encode(attempt.state(), UTF_8);
        String separator = attempt.redirectUri().contains("?") ? "&" : "?";
        return Reply.empty(302).with("Location", attempt.redirectUri() + separator + query + state);
    }

    private static Reply invalidGrant(String why) {
        return error(400, "invalid_grant", why);
    }

    private static Reply error(int status, String code, String why) {
        // RFC 6749 5.2 allows only these characters in a description.
        String description = why.replaceAll("[^ !#-\\[\\]-~]", "'");
        return json(status, Map.of("error", code, "error_description", description))
                .because(why);
    }

    private static Reply json(int status, Map<String, Object> members) {
        return Reply.of(status, "application/json", JSONObjectUtils.toJSONString(members))
                .with("Cache-Control", "no-store")
                .with("Pragma", "no-cache");
    }
}
