package org.mcpttss.referenceue;

/** Faults in registration, sign-in and configuration. */
public enum SignInFault implements Fault {
    NO_FEATURE_TAGS("Registers without the MCPTT feature tags."),
    IGNORE_SERVICE_ROUTE("Leaves the Service-Route out of its requests."),
    NO_REREGISTRATION("Lets its registration run out."),
    IGNORE_DEREGISTRATION("Takes no notice when the network de-registers it."),
    IGNORE_REFUSED_LOGIN("Goes on with no token after its password is refused."),
    NO_MCPTT_SCOPE("Asks the identity server for the scope openid alone."),
    PLAIN_CODE_CHALLENGE("Sends its PKCE verifier as the challenge."),
    WRONG_CODE_VERIFIER("Redeems its code with another PKCE verifier."),
    NO_ACCESS_TOKEN("Leaves the token out of its service authorisation."),
    SHORT_SETTINGS_EXPIRY("Publishes its settings for 3600 s."),
    IGNORE_REFUSED_TOKEN("Goes on as if signed in after its token is refused."),
    HIDE_SIGN_IN_FAILURE("Does not tell the user that the sign-in failed."),
    NO_BEARER_TOKEN("Asks for its documents without the token."),
    SKIP_SERVICE_CONFIGURATION("Never fetches the service configuration."),
    SKIP_GROUP_DOCUMENT("Never fetches a group document."),
    IGNORE_DOCUMENT_CHANGE("Does not fetch a document again when it changes."),
    IGNORE_PERMISSIONS("Does what its user profile forbids."),
    SILENT_SIGN_OUT("Signs out without a word to the network.");

    private final String description;

    SignInFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
