package org.mcpttss.referenceue;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.mcpttss.referenceue.content.Tag;

/** The documents that the UE holds (TS 24.484, TS 24.481). Without one, it goes by defaults that forbid nothing. */
public final class Configuration {
    static final String INITIAL = "org.3gpp.mcptt.ue-init-config";
    static final String UE = "org.3gpp.mcptt.ue-config";
    static final String USER_PROFILE = "org.3gpp.mcptt.user-profile";
    static final String SERVICE = "org.3gpp.mcptt.service-config";
    static final String GROUPS = "org.openmobilealliance.groups";

    private final Map<String, Tag> documents = new HashMap<>();
    private final Map<String, Tag> groups = new HashMap<>();

    void store(String auid, Tag document) {
        if (auid.equals(GROUPS)) {
            document.all("list-service").forEach(group -> groups.put(group.attribute("uri"), group));
        } else {
            documents.put(auid, document);
        }
    }

    void clear() {
        documents.clear();
        groups.clear();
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
