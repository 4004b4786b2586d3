package org.mcpttss.server.keys;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.profile.SecurityProfile;
import org.mcpttss.protection.Protection;
import org.mcpttss.protection.Spoil;
import org.mcpttss.server.Core;
import org.mcpttss.server.Service;
import org.mcpttss.server.web.WebServer;

/** Joins the keys to a client's network: the key server, the switches in the documents, and group keys by xcap-diff. */
public final class KeyService implements Service {
    private static final Pattern GROUP_KEYS =
            Pattern.compile("(?i)org\\.3gpp\\.MCPTT-GKTP/global/byGroup(?:ID)?/([^/]+)(?:/~~/.*)?");

    private final Core core;
    private final Protection protection;

    public KeyService(Core core, WebServer web, Protection protection) {
        this.core = core;
        this.protection = protection;
        SecurityProfile policy = protection.policy();
        web.documents()
                .protect(new org.mcpttss.server.web.Protection(
                        policy.confidentiality(), policy.integrity(), policy.media(), policy.floor()));
        web.mount(KeyServer.PATH, new KeyServer(protection.authority(), policy.kms()));
        web.supply(selector -> GROUP_KEYS
                .matcher(selector)
                .results()
                .findFirst()
                .flatMap(path -> known(path.group(1)))
                .map(protection::groupKeys));
    }

    private Optional<String> known(String group) {
        return core.profile().identities().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith("groups.") && SipUri.equivalent(entry.getValue(), group))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    @Override
    public Optional<CompletableFuture<String>> act(String action, Map<String, Object> args) {
        if (action.equals("spoil")) {
            String how = String.valueOf(args.get("how"));
            Optional<Spoil> spoil = Spoil.named(how);
            spoil.ifPresent(protection::spoil);
            return Optional.of(
                    spoil.isPresent()
                            ? CompletableFuture.completedFuture("done")
                            : CompletableFuture.failedFuture(new IllegalArgumentException("spoil knows "
                                    + Stream.of(Spoil.values()).map(Spoil::word).collect(Collectors.joining(", "))
                                    + ", but not \"" + how + "\".")));
        } else if (action.equals("replace-group-key")) {
            String group = String.valueOf(args.get("group"));
            protection.replaceGroupKey(group);
            core.changed();
            return Optional.of(taken(group));
        }
        return action.equals("group-key-taken")
                ? Optional.of(taken(String.valueOf(args.get("group"))))
                : Optional.empty();
    }

    private CompletableFuture<String> taken(String group) {
        return core.await(core.profile().timers().reply(), () -> protection.lackOfGroupKey(group));
    }

    @Override
    public void caseEnded() {
        protection.spoil(null);
    }
}
