package org.mcpttss.server.web;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.WebProfile;
import org.mcpttss.result.Endpoint;

/**
 * The names and URLs under which the client finds us.
 *
 * @param host as a URL writes it
 * @param domain that of the MCPTT service
 * @param names every host name and address that is ours
 */
record Site(WebProfile web, String host, String domain, List<String> names, int httpPort, int httpsPort) {
    static final String XCAP_ROOT = "/xcap-root";

    private static final Pattern AUTHORITY = Pattern.compile("(\\[[\\p{XDigit}:.]+]|[\\w.-]+)(:\\d{1,5})?");
    private static final List<String> SERVERS =
            List.of("idms", "cms", "gms", "kms", "xcap.cms", "xcap.gms", "subscription-proxy.gms", "http-proxy");

    static Site of(Profile profile, WebProfile web, String advertised, int httpPort, int httpsPort) {
        String domain = domain(profile.ss().psi());
        String home = domain(profile.ue().publicId());
        String host = web.host() == null ? advertised : web.host();
        Set<String> names =
                new LinkedHashSet<>(List.of(host, advertised, profile.ss().sip().host(), "localhost"));
        names.addAll(web.names());
        SERVERS.forEach(server -> names.add(server + "." + domain));
        names.addAll(List.of(domain, home, "pcscf." + home));
        // A domain may be an address, and then has no names below it.
        names.removeIf(name -> !WebProfile.isHostName(name) && !name.matches("[\\p{XDigit}:]+"));
        return new Site(web, new Endpoint(host, 0).uriHost(), domain, List.copyOf(names), httpPort, httpsPort);
    }

    private static String domain(String uri) {
        return bare(SipUri.parse(uri).orElseThrow().host());
    }

    private static String bare(String host) {
        return host.toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]|\\.$", "");
    }

    String plainOrigin() {
        return "http://" + host + ":" + httpPort;
    }

    String origin() {
        return web.tls() ? "https://" + host + ":" + httpsPort : plainOrigin();
    }

    /** Where a server is to be asked for. Behind a proxy that is by name, and the TLS is that to the proxy. */
    String origin(String server) {
        return web.proxy() ? "http://" + server + "." + domain : origin();
    }

    /** It ends in a slash, so that a client may append a selector or resolve one against it. */
    String xcapRoot(DocumentType type) {
        return origin(type == DocumentType.GROUP ? "xcap.gms" : "xcap.cms") + XCAP_ROOT + "/";
    }

    /** The origin as this client wrote it: it compares the issuer with that, whatever port mapping lies between. */
    String origin(Request request) {
        boolean absolute = !request.target().scheme().isEmpty();
        String authority = absolute ? request.target().authority() : request.header("Host");
        String scheme = absolute ? request.target().scheme() : request.secure() ? "https" : "http";
        return AUTHORITY.matcher(authority).matches() ? scheme + "://" + authority : origin();
    }

    boolean owns(String authority) {
        var parts = AUTHORITY.matcher(authority);
        return parts.matches() && names.contains(bare(parts.group(1)));
    }
}
