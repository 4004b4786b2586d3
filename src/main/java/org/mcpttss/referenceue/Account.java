package org.mcpttss.referenceue;

import java.net.URI;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.security.Provisioning;

/**
 * What the UE signs in with.
 *
 * @param domain the home network: the host of a REGISTER's Request-URI
 * @param accessToken for a sign-in with no identity server; null if any will do
 * @param login null if the preamble needs no identity server
 * @param tls whom to trust, and any client certificate, for SIP and HTTP; asked for when first needed
 * @param atStart whether it signs in as soon as it runs, or waits for the user's {@code sign-in}
 * @param security null if the UE protects nothing
 */
public record Account(
        Preamble preamble,
        String domain,
        String privateId,
        Secret secret,
        @Nullable String accessToken,
        @Nullable Login login,
        @Nullable Supplier<SSLContext> tls,
        boolean atStart,
        @Nullable Provisioning security) {
    public static final Account NONE =
            new Account(Preamble.NONE, "", "", new Secret.None(), null, null, null, false, null);

    /** How far the sign-in goes. Each includes those before it. */
    public enum Preamble {
        NONE,
        REGISTER,
        AUTHORISE,
        FULL
    }

    /** What answers the registrar's challenge. */
    public sealed interface Secret {
        record None() implements Secret {}

        record Password(String text) implements Secret {}

        /** A SIM: its key and either OP or OPc in hex, and the highest sequence number that it has seen. */
        record Aka(String k, String op, String opc, long sqn) implements Secret {}
    }

    /**
     * The user at the identity server.
     *
     * @param initialConfiguration names the other servers; they are all reached at this URL's host
     * @param clientId the OAuth client
     */
    public record Login(URI initialConfiguration, String user, String password, String clientId, String redirectUri) {}
}
