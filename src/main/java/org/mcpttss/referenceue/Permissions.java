package org.mcpttss.referenceue;

import java.util.Map;

/** Stops a user action that the user profile forbids: the user is told, and nothing is sent. */
final class Permissions {
    private static final Map<String, String> NEEDED = Map.of(
            "request-call-back", "allow-request-private-call-call-back",
            "cancel-call-back", "allow-cancel-private-call-call-back",
            "transfer-call", "allow-call-transfer",
            "forward-call", "allow-call-forward-manual-input",
            "emergency-alert", "allow-activate-emergency-alert",
            "cancel-emergency-alert", "allow-cancel-emergency-alert");

    private Permissions() {}

    /** Comes after the services, so that it is asked before them. */
    static void guard(Client client) {
        NEEDED.forEach((action, permission) -> client.hooks().action(action, command -> {
            boolean forbidden =
                    !client.configuration().allows(permission) && !client.has(SignInFault.IGNORE_PERMISSIONS);
            if (forbidden) {
                client.display().show(Notice.NOT_AUTHORISED);
            }
            return forbidden;
        }));
    }
}
