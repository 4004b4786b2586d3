package org.mcpttss.server.web;

import java.util.Arrays;
import java.util.Optional;
import org.mcpttss.message.http.Resource;

/** The kinds of document, from TS 24.484 and TS 24.481. */
enum DocumentType {
    INITIAL(Resource.UE_INIT_CONFIG, "vnd.3gpp.mcptt-ue-init-config+xml", Stage.INITIAL_CONFIGURATION),
    UE(Resource.UE_CONFIG, "vnd.3gpp.mcptt-ue-config+xml", Stage.UE_CONFIGURATION),
    USER(Resource.USER_PROFILE, "vnd.3gpp.mcptt-user-profile+xml", Stage.USER_PROFILE),
    SERVICE(Resource.SERVICE_CONFIG, "vnd.3gpp.mcptt-service-config+xml", Stage.SERVICE_CONFIGURATION),
    GROUP(Resource.GROUP, "vnd.oma.poc.groups+xml", Stage.GROUP);

    private final Resource resource;
    private final String subtype;
    private final Stage stage;

    DocumentType(Resource resource, String subtype, Stage stage) {
        this.resource = resource;
        this.subtype = subtype;
        this.stage = stage;
    }

    static Optional<DocumentType> at(String path) {
        Resource wanted = Resource.at(path);
        return Arrays.stream(values()).filter(type -> type.resource == wanted).findFirst();
    }

    String word() {
        return resource.word();
    }

    String mediaType() {
        return "application/" + subtype;
    }

    Stage stage() {
        return stage;
    }
}
