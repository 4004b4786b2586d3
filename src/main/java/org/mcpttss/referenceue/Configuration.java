package org.mcpttss.referenceue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcpttss.referenceue.content.Tag;

/** The documents that the UE holds (TS 24.484, TS 24.481). Without one, it goes by defaults that forbid nothing. */
public final class Configuration {
    public static final String INITIAL = "org.3gpp.mcptt.ue-init-config";
    public static final String UE = "org.3gpp.mcptt.ue-config";
    public static final String USER_PROFILE = "org.3gpp.mcptt.user-profile";
    public static final String SERVICE = "org.3gpp.mcptt.service-config";
    public static final String GROUPS = "org.openmobilealliance.groups";

    private final Map<String, Tag> documents = new HashMap<>();
    private final Map<String, Tag> groups = new HashMap<>();

    private final List<Runnable> waiting = new ArrayList<>();
    private int loading;

    public void beginLoading() {
        loading++;
    }

    public void endLoading() {
        loading = Math.max(0, loading - 1);
        while (loading == 0 && !waiting.isEmpty()) {
            waiting.remove(0).run();
        }
    }

    /** A user action waits for the documents on their way, so that it never goes by one that the server has replaced. */
    void whenLoaded(Runnable task) {
        if (loading == 0) {
            task.run();
        } else {
            waiting.add(task);
        }
    }

    public void store(String auid, Tag document) {
        if (auid.equals(GROUPS)) {
            document.all("list-service").forEach(group -> groups.put(group.attribute("uri"), group));
        } else {
            documents.put(auid, document);
        }
    }

    public void clear() {
        documents.clear();
        groups.clear();
        loading = 0;
        endLoading();
    }

    public Optional<Tag> initial() {
        return Optional.ofNullable(documents.get(INITIAL));
    }

    public Optional<Tag> userProfile() {
        return Optional.ofNullable(documents.get(USER_PROFILE));
    }

    public Optional<Tag> service() {
        return Optional.ofNullable(documents.get(SERVICE));
    }

    /** The user's groups, as the user profile lists them. */
    public List<String> groups() {
        return listed("MCPTTGroupInfo");
    }

    /** The entries of a list in the on-network part of the user profile. */
    List<String> listed(String name) {
        return userProfile().flatMap(profile -> profile.first("OnNetwork")).stream()
                .flatMap(part -> part.all(name).stream())
                .flatMap(list -> list.all("uri-entry").stream())
                .flatMap(entry -> entry.text().stream())
                .distinct()
                .toList();
    }

    /** The group's {@code list-service} element. */
    public Optional<Tag> group(String id) {
        return Optional.ofNullable(groups.get(id));
    }

    /** A permission of the user profile, such as {@code allow-call-transfer}. One that the profile lacks is denied. */
    public boolean allows(String permission) {
        return userProfile()
                .map(profile -> profile.flag("actions", permission).orElse(false))
                .orElse(true);
    }

    /** The Resource-Priority for {@code emergency}, {@code imminent-peril} or {@code normal}, if one is configured. */
    public Optional<String> resourcePriority(String kind) {
        return service()
                .flatMap(service -> service.first(kind + "-resource-priority"))
                .flatMap(priority -> priority.text("resource-priority-namespace")
                        .flatMap(namespace ->
                                priority.text("resource-priority-priority").map(value -> namespace + "." + value)));
    }
}
