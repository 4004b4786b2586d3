package org.mcpttss.referenceue.service;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Command;
import org.mcpttss.referenceue.Hooks;
import org.mcpttss.referenceue.ServiceFault;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Tag;

/** Affiliates the user, or another user in mandatory mode, to groups (TS 24.379 9.2.1.2, 9.2.1.3). */
final class Affiliation {
    private static final String AFFILIATING = "affiliating";
    private static final String AFFILIATED = "affiliated";

    private final Client client;
    private final PresenceKind.Owner self;
    private final StatusWatch watch;
    private final Map<PresenceKind.Owner, Interests> interests = new HashMap<>();
    private final Map<String, Awaited> awaited = new HashMap<>();

    /** Someone who wants to know whether a PUBLISH gets the user into a group. */
    private record Awaited(String group, Consumer<Boolean> outcome) {}

    Affiliation(Client client) {
        this.client = client;
        this.self = new PresenceKind.Owner(client.settings().mcpttId(), client.clientId());
        this.watch = new StatusWatch(client, PresenceKind.AFFILIATION, this::onStatus);
        Hooks hooks = client.hooks();
        hooks.action("watch-affiliation", command -> watch.watch(user(command)));
        hooks.action("unwatch-affiliation", command -> watch.unwatch(user(command)));
        hooks.action("fetch-affiliation", command -> {
            watch.fetch(user(command));
            return true;
        });
        hooks.action("affiliate", command -> change(owner(command), List.of(command.text("group")), List.of()));
        hooks.action("deaffiliate", command -> change(owner(command), List.of(), List.of(command.text("group"))));
        hooks.state("affiliated", command -> isAffiliated(user(command), command.text("group")));
        hooks.onInfo((info, message) -> Tag.of(message, Part.INFO).ifPresent(this::onAreaNotice));
        hooks.onReset(() -> {
            interests.values().forEach(Interests::forget);
            interests.clear();
            awaited.clear();
        });
    }

    private String user(Command command) throws Command.Invalid {
        return Objects.requireNonNullElse(command.optional("target"), self.user());
    }

    private PresenceKind.Owner owner(Command command) throws Command.Invalid {
        String user = user(command);
        return user.equals(self.user()) ? self : new PresenceKind.Owner(user, command.text("client"));
    }

    private Interests of(PresenceKind.Owner owner) {
        return interests.computeIfAbsent(owner, key -> new Interests(client, PresenceKind.AFFILIATION, key));
    }

    /** Publishes only if something changes, and says whether it did. */
    boolean change(List<String> join, List<String> leave) {
        return change(self, join, leave);
    }

    private boolean change(PresenceKind.Owner owner, List<String> join, List<String> leave) {
        Interests groups = of(owner);
        boolean changes = leave.stream().anyMatch(groups::has)
                || join.stream().anyMatch(group -> !groups.has(group) || client.has(ServiceFault.REPEAT_AFFILIATION));
        if (changes) {
            groups.change(join, leave, false, () -> client.display().show(ServiceNotice.AFFILIATION_REFUSED));
        }
        return changes;
    }

    /** Affiliates, and learns the outcome from the NOTIFY that echoes the PUBLISH's ID. */
    void join(String group, Consumer<Boolean> outcome) {
        watch.watch(self.user());
        String id = of(self).change(List.of(group), List.of(), false, () -> outcome.accept(false));
        awaited.put(id, new Awaited(group, outcome));
    }

    private boolean isAffiliated(String user, String group) {
        return watch.last(user).stream()
                .flatMap(status -> user.equals(self.user())
                        ? Stream.of(status.of(self.client()))
                        : status.byClient().values().stream())
                .anyMatch(groups -> AFFILIATED.equals(groups.get(group)));
    }

    private void onStatus(PresenceKind.Status status) {
        status.byClient().keySet().forEach(id -> of(new PresenceKind.Owner(status.user(), id)));
        interests.forEach((owner, groups) -> {
            if (owner.user().equals(status.user())) {
                groups.onStatus(status, Set.of(AFFILIATING, AFFILIATED));
            }
        });
        Awaited waiting = awaited.get(status.publication());
        String state = waiting == null ? null : status.of(self.client()).get(waiting.group());
        if (waiting != null && !AFFILIATING.equals(state)) {
            awaited.remove(status.publication());
            waiting.outcome().accept(AFFILIATED.equals(state));
        }
    }

    /** TS 24.379 12.1.1.4: a user who has left a group's area leaves the group. */
    private void onAreaNotice(Tag info) {
        if (!info.flag("group-geo-area-ind").orElse(true) && !client.has(ServiceFault.IGNORE_AREAS)) {
            change(List.of(), info.text("associated-group-id").stream().toList());
        }
    }
}
