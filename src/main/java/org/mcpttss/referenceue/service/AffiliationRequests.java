package org.mcpttss.referenceue.service;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Command;
import org.mcpttss.referenceue.Hooks;
import org.mcpttss.referenceue.ServiceFault;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.referenceue.net.Sip;

/** Negotiated affiliation: asks another user to change groups, and is asked (TS 24.379 9.2.1.4, 9.2.1.5). */
final class AffiliationRequests {
    private static final String TYPE = "application/vnd.3gpp.mcptt-affiliation-command+xml";
    private static final String JOIN = "affiliate";
    private static final String LEAVE = "de-affiliate";

    private final Client client;
    private final Affiliation affiliation;

    /** The command that the user has yet to decide on. */
    private @Nullable Tag open;

    AffiliationRequests(Client client, Affiliation affiliation) {
        this.client = client;
        this.affiliation = affiliation;
        Hooks hooks = client.hooks();
        hooks.action("request-affiliation", command -> ask(command, true));
        hooks.action("request-deaffiliation", command -> ask(command, false));
        hooks.action("accept-affiliation-request", command -> decide(true));
        hooks.action(
                "decline-affiliation-request", command -> decide(client.has(ServiceFault.AFFILIATE_WHEN_DECLINED)));
        hooks.onInfo((info, message) -> Tag.of(message, TYPE).ifPresent(this::onCommand));
        hooks.onReset(() -> open = null);
    }

    private boolean ask(Command command, boolean join) throws Command.Invalid {
        String user = command.text("target");
        String verb = join != client.has(ServiceFault.INVERT_AFFILIATION_COMMAND) ? JOIN : LEAVE;
        Part list = Part.xml(
                TYPE,
                "<command-list xmlns=\"urn:3gpp:ns:affiliationCommand:1.0\"><" + verb + "><group>"
                        + Tag.escape(command.text("group")) + "</group></" + verb + "></command-list>");
        ServiceMessage.send(
                client,
                List.of(new Info().requestUri(user).toPart(), list),
                response -> client.display()
                        .show(
                                Sip.isSuccess(response)
                                        ? ServiceNotice.AFFILIATION_REQUEST_DELIVERED
                                        : ServiceNotice.AFFILIATION_REFUSED,
                                user));
        return true;
    }

    private void onCommand(Tag commands) {
        if (client.has(ServiceFault.IGNORE_AFFILIATION_COMMAND)) {
            return;
        }
        open = commands;
        client.display()
                .show(ServiceNotice.AFFILIATION_REQUEST, groups(commands).toArray(String[]::new));
        if (client.has(ServiceFault.AFFILIATE_UNASKED)) {
            decide(true);
        }
    }

    private boolean decide(boolean accept) {
        Tag commands = open;
        open = null;
        if (commands != null && accept) {
            affiliation.change(groups(commands, JOIN), groups(commands, LEAVE));
        }
        return commands != null;
    }

    private static List<String> groups(Tag commands, String... verb) {
        return commands.first(verb).stream()
                .flatMap(list -> list.all("group").stream())
                .flatMap(group -> group.text().stream())
                .toList();
    }
}
