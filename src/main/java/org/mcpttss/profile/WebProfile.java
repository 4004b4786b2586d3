package org.mcpttss.profile;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;

/**
 * The profile's {@code web} section: the identity server, the document server and the DNS responder.
 *
 * @param host the name in the URLs that the client is given; null for the advertised address
 * @param names further host names that are ours
 * @param tls false lets the client sign in and fetch documents over plain HTTP
 * @param proxy whether the client is told to send everything through us, as its HTTP proxy
 * @param documents the user's own, as XML text, by kind or as {@code group-a}
 */
public record WebProfile(
        Ports ports,
        @Nullable String host,
        List<String> names,
        boolean tls,
        boolean proxy,
        Login login,
        Map<String, String> documents) {

    private static final Pattern HOST_NAME =
            Pattern.compile("(?=.{1,253}$)[a-z0-9]([a-z0-9-]{0,62})(\\.[a-z0-9][a-z0-9-]{0,62})*");

    /**
     * Port 0 picks a free one.
     *
     * @param dns null if the responder is off
     */
    public record Ports(int http, int https, @Nullable Integer dns) {}

    /**
     * What the identity server asks for and gives.
     *
     * @param clientId null takes any
     * @param redirectUri null takes any
     * @param page false answers an authentication request with JSON, for a client that shows no page
     * @param claims added to both tokens
     */
    public record Login(
            String user,
            String password,
            @Nullable String clientId,
            @Nullable String redirectUri,
            boolean page,
            Duration tokenLifetime,
            Map<String, String> claims) {

        @Override
        public String toString() {
            return "the login of " + user;
        }
    }

    /** Where the SS takes SIP on a free port, so do these servers. Throws {@code InputException} for a bad section. */
    public static WebProfile of(Profile profile) {
        Mapping web = profile.section("web");
        boolean free = profile.ss().sip().port() == 0;
        web.only(
                "http-port",
                "https-port",
                "dns-port",
                "host",
                "names",
                "tls",
                "proxy",
                "user",
                "password",
                "client-id",
                "redirect-uri",
                "login",
                "token-lifetime",
                "claims",
                "documents");
        Ports ports = new Ports(
                web.find("http-port").map(WebProfile::port).orElse(free ? 0 : 8080),
                web.find("https-port").map(WebProfile::port).orElse(free ? 0 : 8443),
                web.find("dns-port").map(WebProfile::port).orElse(null));
        if (ports.http() != 0 && ports.http() == ports.https()) {
            throw web.require(web.has("https-port") ? "https-port" : "http-port")
                    .position()
                    .error("HTTP and HTTPS need a port each");
        }
        return new WebProfile(
                ports,
                web.find("host").map(WebProfile::hostName).orElse(null),
                web.list("names").stream().map(WebProfile::hostName).toList(),
                web.flag("tls", true),
                web.flag("proxy", false),
                login(web),
                WebProfileDocuments.read(
                        web.section("documents"),
                        profile.folder(),
                        profile.identities().keySet()));
    }

    private static Login login(Mapping web) {
        Map<String, String> claims = new LinkedHashMap<>();
        web.section("claims").entries().forEach((name, entry) -> {
            if (List.of("exp", "iat", "nbf", "token_type").contains(name)) {
                throw entry.position().error("the identity server sets the claim \"" + name + "\" itself");
            }
            claims.put(name, entry.value().text());
        });
        Duration lifetime = web.find("token-lifetime").map(Node::duration).orElse(Duration.ofSeconds(7199));
        if (lifetime.toSeconds() < 1) {
            throw web.require("token-lifetime").position().error("a token must last at least 1s");
        }
        return new Login(
                web.text("user", "user-a"),
                web.text("password", "secret"),
                web.find("client-id").map(Node::text).orElse(null),
                web.find("redirect-uri").map(Node::text).orElse(null),
                web.find("login")
                        .map(node -> node.oneOf("login", List.of("page", "json")))
                        .orElse("page")
                        .equals("page"),
                lifetime,
                claims);
    }

    private static int port(Node node) {
        return (int) node.number(0, 0xFFFF);
    }

    private static String hostName(Node node) {
        String name = node.text().toLowerCase(Locale.ROOT);
        if (!isHostName(name)) {
            throw node.position().error("expected a host name with no port, such as idms.example.org");
        }
        return name;
    }

    /** Takes a name in lower case. */
    public static boolean isHostName(String name) {
        return HOST_NAME.matcher(name).matches();
    }

    public String user() {
        return login.user();
    }

    public String password() {
        return login.password();
    }
}
