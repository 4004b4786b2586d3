package org.mcpttss.server.web;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.WebProfile;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.security.ca.TestCa;
import org.mcpttss.server.dns.DnsResponder;
import org.mcpttss.server.dns.Zone;

/** The identity server, the document server and the DNS responder of one client's network. */
public final class WebServer implements Closeable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Site site;
    private final List<Closeable> ports;
    private final Progress progress = new Progress();
    private final Documents documents;
    private final IdentityServer identity;
    private final Router router;
    private final List<XcapDiff.Elements> elements = new CopyOnWriteArrayList<>();

    private WebServer(Profile profile, Site site, TestCa ca, List<Closeable> ports) {
        this.site = site;
        this.ports = ports;
        this.documents = new Documents(profile, site);
        this.identity = new IdentityServer(site, profile.ue(), ca, InstantSource.system());
        this.router =
                new Router(site, identity, new Xcap(documents, profile.ue().mcpttId()));
    }

    /**
     * Listens on {@code ss.host}.
     *
     * @param trace gets each message in the clear, and whether it is ours, on the connection's thread
     * @throws IOException if a port is taken; its message names the profile's key
     */
    public static WebServer start(Profile profile, WebProfile web, TestCa ca, BiConsumer<Packet, Boolean> trace)
            throws IOException {
        String host = profile.ss().sip().host();
        String advertised = profile.ss().advertisedHost();
        List<Closeable> ports = new ArrayList<>();
        try {
            Listener http = new Listener(new Endpoint(host, web.ports().http()), "web.http-port");
            ports.add(http);
            Listener https = new Listener(new Endpoint(host, web.ports().https()), "web.https-port");
            ports.add(https);
            Site site = Site.of(profile, web, advertised, http.port(), https.port());
            Integer dns = web.ports().dns();
            if (dns != null) {
                ports.add(DnsResponder.start(new Endpoint(host, dns), Zone.of(profile, site.names())));
            }
            WebServer services = new WebServer(profile, site, ca, ports);
            Conversation.Shared shared = new Conversation.Shared(
                    site, services.router, ca, new Secrets(web.password()), services.progress, trace, PATIENCE);
            http.serve(shared);
            https.serve(shared);
            return services;
        } catch (IOException | RuntimeException e) {
            close(ports);
            throw e;
        }
    }

    /** The one URL that a client needs: it names all the others. */
    public URI initialConfiguration() {
        return initialConfiguration(site.plainOrigin());
    }

    /** The same for a server at an origin such as http://127.0.0.1:8080. */
    public static URI initialConfiguration(String origin) {
        return URI.create(origin + Site.XCAP_ROOT + "/org.3gpp.mcptt.ue-init-config/global/index");
    }

    /** The identity server's issuer, such as https://127.0.0.1:8443. */
    public String origin() {
        return site.origin();
    }

    /** Every host name and address that is ours, for a certificate. */
    public List<String> names() {
        return site.names();
    }

    Progress progress() {
        return progress;
    }

    public Documents documents() {
        return documents;
    }

    /** Judges the token of a service authorisation or of a subscription. */
    public TokenCheck verify(String accessToken) {
        return identity.verify(accessToken);
    }

    /** Serves every path that holds this text, to a client with a good token. */
    public void mount(String pathPart, Handler handler) {
        router.mount(pathPart, handler);
    }

    public void supply(XcapDiff.Elements source) {
        elements.add(source);
    }

    XcapDiff watch() {
        return new XcapDiff(documents, site, elements);
    }

    /** Until the case ends. */
    void refusePassword() {
        identity.refusePassword();
    }

    /** Takes back all that a case has changed. */
    public void endCase() {
        identity.reset();
        documents.restore();
    }

    /** For a client that has signed out. */
    public void forget() {
        progress.forget();
        documents.forget();
    }

    @Override
    public void close() {
        close(ports);
    }

    private static void close(List<Closeable> ports) {
        for (Closeable port : ports) {
            try {
                port.close();
            } catch (IOException e) {
                // The others must still be closed, and nobody could do more about it.
            }
        }
    }
}
