package org.mcpttss.message.http;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a request asks for. Clients differ in their paths, so each is known by the part that they agree on. */
public enum Resource {
    UE_INIT_CONFIG("3gpp.mcptt.ue-init-config/"),
    UE_CONFIG("3gpp.mcptt.ue-config/"),
    USER_PROFILE("3gpp.mcptt.user-profile/"),
    SERVICE_CONFIG("3gpp.mcptt.service-config/"),
    GROUP("org.openmobilealliance.groups/"),
    KMS_INIT("/keymanagement/identity/v1/init"),
    KMS_KEYPROV("/keymanagement/identity/v1/keyprov"),
    DISCOVERY("/.well-known/openid-configuration"),
    AUTHENTICATION("/idms/auth", "/authorize"),
    LOGIN("/idms/userauth", "/login"),
    TOKEN("/token"),
    JWKS("/jwks"),
    OTHER;

    @SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
    private final List<String> marks;

    Resource(String... marks) {
        this.marks = List.of(marks);
    }

    /** Takes a path without its query. */
    public static Resource at(String path) {
        return Arrays.stream(values())
                .filter(resource -> resource.marks.stream()
                        .anyMatch(mark -> mark.endsWith("/") ? path.contains(mark) : path.endsWith(mark)))
                .findFirst()
                .orElse(OTHER);
    }

    /** As tables and profiles write it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
