package org.mcpttss.referenceue.service;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcpttss.body.info.Outcome;
import org.mcpttss.body.info.RequestType;
import org.mcpttss.body.info.ResponseType;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Command;
import org.mcpttss.referenceue.Hooks;
import org.mcpttss.referenceue.ServiceFault;
import org.mcpttss.referenceue.SignInFault;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.Sip;

/** The group that a call goes to when the user names none, and its change by another user (TS 24.379 10.1.4.2). */
final class GroupSelection {
    private final Client client;
    private final Affiliation affiliation;

    GroupSelection(Client client, Affiliation affiliation) {
        this.client = client;
        this.affiliation = affiliation;
        Hooks hooks = client.hooks();
        hooks.action("select-group", command -> {
            select(command.text("group"));
            return true;
        });
        hooks.action("call-selected-group", command -> {
            Optional<String> group = client.device().selectedGroup();
            return group.isPresent() && hooks.perform(new Command("group-call", Map.of("group", group.get())));
        });
        hooks.action("change-selected-group", command -> request(command.text("target"), command.text("group")));
        hooks.state(
                "selected-group",
                command -> client.device().selectedGroup().equals(Optional.of(command.text("group"))));
        hooks.onInfo((info, message) -> info.callingUser().ifPresent(user -> onMessage(user, info)));
    }

    private void select(String group) {
        if (client.device().selectedGroup().isEmpty() || !client.has(ServiceFault.IGNORE_GROUP_SELECTION)) {
            client.device().select(group);
        }
    }

    private boolean mayChange(String user) {
        return client.has(SignInFault.IGNORE_PERMISSIONS)
                || client.configuration()
                        .userProfile()
                        .map(profile -> profile.all("RemoteGroupSelectionURIList").stream()
                                .flatMap(list -> list.all("uri-entry").stream())
                                .anyMatch(entry -> entry.text().equals(Optional.of(user))))
                        .orElse(true);
    }

    private boolean request(String user, String group) {
        if (!mayChange(user)) {
            return false;
        }
        boolean swap = client.has(ServiceFault.SWAP_SELECTION_TARGETS);
        Info info = new Info()
                .requestUri(swap ? user : group)
                .with(Info.EXT.createRequestType(RequestType.GROUP_SELECTION_CHANGE_REQUEST));
        ServiceMessage.send(client, List.of(info.toPart(), Part.recipient(swap ? group : user)), response -> {
            if (!Sip.isSuccess(response)) {
                client.display().show(ServiceNotice.GROUP_CHANGE_FAILED, user);
            }
        });
        return true;
    }

    private void onMessage(String user, Info info) {
        if (info.extension("request-type", RequestType.class).orElse(null)
                == RequestType.GROUP_SELECTION_CHANGE_REQUEST) {
            info.callingGroup().ifPresent(group -> onRequest(user, group, info.flag("affiliation-required")));
        } else if (info.extension("response-type", ResponseType.class).orElse(null)
                == ResponseType.GROUP_SELECTION_CHANGE_RESPONSE) {
            boolean changed = info.extension("selected-group-change-outcome", Outcome.class)
                            .orElse(null)
                    == Outcome.SUCCESS;
            client.display()
                    .show(changed ? ServiceNotice.GROUP_CHANGE_SUCCEEDED : ServiceNotice.GROUP_CHANGE_FAILED, user);
        }
    }

    private void onRequest(String user, String group, boolean affiliateFirst) {
        if (affiliateFirst && !client.has(ServiceFault.SELECT_WITHOUT_AFFILIATING)) {
            affiliation.join(
                    group, joined -> finish(user, group, joined || client.has(ServiceFault.SELECT_DESPITE_FAILURE)));
        } else {
            finish(user, group, true);
        }
    }

    private void finish(String user, String group, boolean change) {
        if (change) {
            select(group);
        }
        if (!client.has(ServiceFault.NO_SELECTION_RESPONSE)) {
            Info info = new Info()
                    .requestUri(group)
                    .with(Info.EXT.createResponseType(ResponseType.GROUP_SELECTION_CHANGE_RESPONSE))
                    .with(Info.EXT.createSelectedGroupChangeOutcome(change ? Outcome.SUCCESS : Outcome.FAIL));
            ServiceMessage.send(client, List.of(info.toPart(), Part.recipient(user)), response -> {});
        }
    }
}
