package org.mcpttss.referenceue.service;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mcpttss.body.info.RequestType;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Command;
import org.mcpttss.referenceue.Hooks;
import org.mcpttss.referenceue.ServiceFault;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.Sip;

/** The user's functional aliases: their status, activation and binding to groups (TS 24.379 9A.2.1, 9A.4.2.1). */
final class Aliases {
    private static final String ACTIVATED = "activated";

    private final Client client;
    private final Interests wanted;
    private final Set<String> inUseByOthers = new HashSet<>();

    Aliases(Client client) {
        this.client = client;
        String user = client.settings().mcpttId();
        this.wanted = new Interests(client, PresenceKind.ALIAS, new PresenceKind.Owner(user, client.clientId()));
        StatusWatch watch = new StatusWatch(client, PresenceKind.ALIAS, this::onStatus);
        Hooks hooks = client.hooks();
        hooks.action("watch-aliases", command -> watch.watch(user));
        hooks.action("unwatch-aliases", command -> watch.unwatch(user));
        hooks.action("activate-alias", command -> activate(command.text("alias"), false));
        hooks.action(
                "take-over-alias",
                command -> inUseByOthers.contains(command.text("alias"))
                        && activate(command.text("alias"), !client.has(ServiceFault.NO_TAKE_OVER)));
        hooks.action("deactivate-alias", command -> deactivate(command.text("alias")));
        hooks.action("bind-alias", command -> bind(command, true));
        hooks.action("unbind-alias", command -> bind(command, false));
        hooks.state("alias-active", command -> client.device().hasAlias(command.text("alias")));
        hooks.onReset(() -> {
            wanted.forget();
            inUseByOthers.clear();
        });
    }

    private boolean activate(String alias, boolean takeOver) {
        if (wanted.has(alias)) {
            return false;
        }
        wanted.change(List.of(alias), List.of(), takeOver, () -> refused(alias));
        return true;
    }

    private boolean deactivate(String alias) {
        if (!wanted.has(alias)) {
            return false;
        }
        wanted.change(List.of(), List.of(alias), false, () -> refused(alias));
        return true;
    }

    private void refused(String alias) {
        client.display().show(ServiceNotice.ALIAS_REFUSED, alias);
    }

    private boolean bind(Command command, boolean asked) throws Command.Invalid {
        String alias = command.text("alias");
        boolean bind = asked != client.has(ServiceFault.INVERT_BINDING);
        Info info = new Info()
                .requestUri(client.settings().mcpttId())
                .clientId(client.clientId())
                .with(Info.EXT.createRequestType(RequestType.FA_GROUP_BINDING_REQ))
                .with(Info.EXT.createBindingInd(bind))
                .with(bind ? Info.EXT.createBindingFaUri(alias) : Info.EXT.createUnbindingFaUri(alias));
        ServiceMessage.send(client, List.of(info.toPart(), Part.recipient(command.text("group"))), response -> {
            if (!Sip.isSuccess(response)) {
                refused(alias);
            }
        });
        return true;
    }

    private void onStatus(PresenceKind.Status status) {
        wanted.onStatus(status, Set.of("activating", ACTIVATED));
        List<String> active = new ArrayList<>();
        inUseByOthers.clear();
        status.of(client.clientId()).forEach((alias, state) -> {
            if (state.equals(ACTIVATED)) {
                active.add(alias);
            } else if (state.equals("take-over-possible")) {
                inUseByOthers.add(alias);
                client.display().show(ServiceNotice.ALIAS_IN_USE, alias);
            }
        });
        client.device().setAliases(active);
    }
}
