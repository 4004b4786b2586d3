package org.mcpttss.server.web;

/** A stage of the sign-in that the client has passed over HTTP, in the usual order. */
public enum Stage {
    INITIAL_CONFIGURATION("the GET of the initial UE configuration"),
    AUTHENTICATION_REQUEST("the OpenID Connect authentication request"),
    LOGIN("the user's login"),
    TOKEN("the token request"),
    UE_CONFIGURATION("the GET of the UE configuration"),
    USER_PROFILE("the GET of the user profile"),
    SERVICE_CONFIGURATION("the GET of the service configuration"),
    GROUP("the GET of a group document");

    private final String text;

    Stage(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }
}
