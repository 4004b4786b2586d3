package org.mcpttss.referenceue.signin;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sip.message.Request;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Configuration;
import org.mcpttss.referenceue.SignInFault;
import org.mcpttss.referenceue.Subscription;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.referenceue.net.Sip;

/** Watches the UE's documents by xcap-diff (TS 24.484 6.3.13, RFC 5875), and fetches each that is new or changed. */
final class Documents {
    private static final String DIFF = "application/xcap-diff+xml";

    private static final long SECONDS = 7200;

    private final Client client;
    private final Https http;
    private final Login login;
    private final Tag initial;
    private final Map<String, String> entityTags = new HashMap<>();
    private @Nullable Subscription configuration;
    private @Nullable Subscription groups;
    private List<String> watchedGroups = List.of();
    private boolean stopped;

    Documents(Client client, Https http, Login login, Tag initial) {
        this.client = client;
        this.http = http;
        this.login = login;
        this.initial = initial;
    }

    void start() {
        String user = "/users/" + client.settings().mcpttId() + "/";
        configuration = subscribe(
                initial.text("App-Server-Info", "cms"),
                List.of(
                        Configuration.UE + user + client.clientId() + "/",
                        Configuration.USER_PROFILE + user,
                        Configuration.SERVICE + "/global/service-config.xml"));
    }

    /** Unsubscribes, or only forgets the subscriptions. */
    void stop(boolean politely) {
        stopped = true;
        Stream.of(configuration, groups)
                .filter(Objects::nonNull)
                .forEach(politely ? Subscription::end : Subscription::forget);
    }

    private Subscription subscribe(Optional<String> server, List<String> resources) {
        Request subscribe = client.request(
                Request.SUBSCRIBE,
                server.flatMap(Documents::sipUri).orElse(client.settings().psi()));
        Sip.add(subscribe, "Accept", DIFF);
        Info info = new Info().accessToken(login.accessToken()).clientId(client.clientId());
        Part.multipart(List.of(info.toPart(), Part.resources(resources))).putIn(subscribe);
        return new Subscription(client, client.sip().lasting(subscribe), "xcap-diff", SECONDS, this::onNotify)
                .start(response -> {});
    }

    /** The configuration may give a server as a SIP URI, a URL or a host. */
    private static Optional<String> sipUri(String server) {
        if (server.startsWith("sip:")) {
            return Login.uri(server).map(URI::toString);
        }
        return Login.uri(server.contains("://") ? server : "//" + server)
                .map(URI::getHost)
                .map(host -> "sip:" + host);
    }

    private void onNotify(Request notify) {
        Tag diff = Tag.of(notify, DIFF).orElse(null);
        if (diff == null || stopped) {
            return;
        }
        client.hooks().signIn().documentListeners().forEach(listener -> listener.accept(diff));
        String root = diff.attribute("xcap-root").replaceFirst("/?$", "/");
        for (Tag document : diff.all("document")) {
            String selector = document.attribute("sel");
            String entityTag = document.attribute("new-etag");
            String known = entityTags.put(selector, entityTag);
            if (!entityTag.isEmpty() && !entityTag.equals(known) && wants(selector, known != null)) {
                Login.uri(root + selector).ifPresent(uri -> fetch(uri, selector.split("/", 2)[0]));
            }
        }
    }

    private boolean wants(String selector, boolean again) {
        return !(again && client.has(SignInFault.IGNORE_DOCUMENT_CHANGE))
                && !(selector.startsWith(Configuration.SERVICE) && client.has(SignInFault.SKIP_SERVICE_CONFIGURATION))
                && !(selector.startsWith(Configuration.GROUPS) && client.has(SignInFault.SKIP_GROUP_DOCUMENT));
    }

    private void fetch(URI uri, String auid) {
        client.configuration().beginLoading();
        Consumer<Https.Reply> take = reply -> {
            if (reply.isOk() && !stopped) {
                Tag.parse(reply.body())
                        .ifPresent(document -> client.configuration().store(auid, document));
                watchGroups();
            }
            client.configuration().endLoading();
        };
        http.get(uri, token(), reply -> {
            if (reply.status() == 401 && token() != null) {
                login.refresh(() -> http.get(uri, token(), take));
            } else {
                take.accept(reply);
            }
        });
    }

    private @Nullable String token() {
        return client.has(SignInFault.NO_BEARER_TOKEN) ? null : login.accessToken();
    }

    /** Those that the user profile lists. */
    private void watchGroups() {
        List<String> listed = client.configuration().groups();
        if (listed.equals(watchedGroups)) {
            return;
        }
        watchedGroups = listed;
        if (groups != null) {
            groups.end();
        }
        List<String> resources = new ArrayList<>();
        for (String group : listed) {
            resources.add(Configuration.GROUPS + "/global/byGroupID/" + group);
            client.hooks().signIn().groupResources().forEach(resource -> resources.add(resource.apply(group)));
        }
        groups = listed.isEmpty() ? null : subscribe(initial.text("GMS-URI"), resources);
    }
}
