package org.mcpttss.server.web;

import java.util.List;

/** What the identity server says of an access token. */
public sealed interface TokenCheck {

    /** One of ours, and still good. */
    record Valid(String mcpttId, List<String> scopes) implements TokenCheck {}

    /**
     * Any other.
     *
     * @param reason a clause, such as "the access token has expired"
     */
    record Refused(String reason) implements TokenCheck {}
}
