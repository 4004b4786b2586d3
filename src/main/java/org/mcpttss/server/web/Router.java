package org.mcpttss.server.web;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mcpttss.message.Text;
import org.mcpttss.message.http.Resource;
import org.mcpttss.security.ca.TestCa;

/** Hands a request to its server, if the request may go there. */
final class Router {
    private static final String BEARER = "Bearer ";

    private final Site site;
    private final IdentityServer identity;
    private final Xcap xcap;
    private final Map<String, Handler> mounted = new ConcurrentHashMap<>();

    Router(Site site, IdentityServer identity, Xcap xcap) {
        this.site = site;
        this.identity = identity;
        this.xcap = xcap;
    }

    void mount(String pathPart, Handler handler) {
        mounted.put(pathPart, handler);
    }

    static Reply foreign(String authority) {
        return Reply.refusal(
                403, "this proxy forwards nothing, and " + Text.quoted(authority) + " is not in web.names");
    }

    Reply answer(Request request) {
        try {
            return route(request);
        } catch (TestCa.Unavailable e) {
            return Reply.refusal(500, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            return Reply.refusal(500, "a fault of mcptt-ss: " + e);
        }
    }

    private Reply route(Request request) {
        Resource resource = Resource.at(request.path());
        if (!request.target().scheme().isEmpty() && !site.owns(request.target().authority())) {
            return foreign(request.target().authority());
        } else if (request.path().equals("/favicon.ico")) {
            // A browser asks by itself, and a refusal would be listed among the causes of a stalled sign-in.
            return Reply.empty(204);
        } else if (resource == Resource.UE_INIT_CONFIG) {
            return xcap.answer(request);
        } else if (site.web().tls() && !request.secure()) {
            return Reply.refusal(
                    403,
                    "only the initial UE configuration is served without TLS: use " + site.origin()
                            + ", or set web.tls to false");
        }
        return switch (resource) {
            case DISCOVERY -> identity.discovery(request);
            case JWKS -> identity.keys();
            case AUTHENTICATION -> identity.authenticate(request);
            case LOGIN -> identity.login(request);
            case TOKEN -> identity.token(request);
            case UE_CONFIG, USER_PROFILE, SERVICE_CONFIG, GROUP -> guarded(request, (same, token) -> xcap.answer(same));
            default ->
                mounted.entrySet().stream()
                        .filter(mount -> request.path().contains(mount.getKey()))
                        .findFirst()
                        .map(mount -> guarded(request, mount.getValue()))
                        .orElseGet(() -> Reply.refusal(404, "nothing is served at this path"));
        };
    }

    private Reply guarded(Request request, Handler handler) {
        String credentials = request.header("Authorization");
        String challenge = "Bearer realm=\"" + site.domain() + "\"";
        if (!credentials.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return Reply.refusal(401, "the request has no Authorization: Bearer with the access token")
                    .with("WWW-Authenticate", challenge);
        }
        TokenCheck check =
                identity.verify(credentials.substring(BEARER.length()).strip());
        if (check instanceof TokenCheck.Valid token) {
            return handler.handle(request, token);
        }
        return Reply.refusal(401, ((TokenCheck.Refused) check).reason())
                .with("WWW-Authenticate", challenge + ", error=\"invalid_token\"");
    }
}
