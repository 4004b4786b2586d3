package org.mcpttss.suite;

import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.profile.Auth;
import org.mcpttss.profile.Preamble;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.SecurityProfile;
import org.mcpttss.profile.WebProfile;
import org.mcpttss.referenceue.Account;
import org.mcpttss.referenceue.security.Provisioning;
import org.mcpttss.result.Endpoint;
import org.mcpttss.security.ca.TestCa;
import org.mcpttss.server.Core;
import org.mcpttss.server.Service;
import org.mcpttss.server.web.Services;
import org.mcpttss.server.web.WebServer;

/** What the reference UE needs to sign in as the client of a profile. */
public final class Accounts {
    private Accounts() {}

    /** For a UE in this process, which waits for its user's sign-in. */
    static Account of(Profile profile, Core core, List<Service> services) {
        return of(
                profile,
                core.ca(),
                Services.web(services).map(WebServer::initialConfiguration).orElse(null));
    }

    /** For a UE that runs alone, and finds the servers at the profile's ports. */
    public static Account alone(Profile profile) {
        Endpoint web = new Endpoint(
                profile.ss().advertisedHost(), WebProfile.of(profile).ports().http());
        return of(
                profile,
                TestCa.in(profile.ss().state()),
                profile.ue().preamble().includes(Preamble.FULL)
                        ? WebServer.initialConfiguration("http://" + web)
                        : null);
    }

    private static Account of(Profile profile, TestCa ca, @Nullable URI initialConfiguration) {
        Profile.Ue ue = profile.ue();
        Supplier<SSLContext> tls =
                profile.ss().clientCertificate().equals("none") ? ca::trusting : () -> ca.client("reference-ue");
        return new Account(
                Account.Preamble.valueOf(ue.preamble().name()),
                SipUri.parse(ue.publicId()).orElseThrow().host(),
                ue.auth().user(),
                secret(ue.auth()),
                ue.accessToken().isEmpty() ? null : ue.accessToken(),
                initialConfiguration == null
                        ? null
                        : login(WebProfile.of(profile).login(), initialConfiguration),
                tls,
                false,
                SecurityProfile.of(profile)
                        .map(SecurityProfile::kms)
                        .map(kms -> new Provisioning(kms.transportKey(), kms.integrityKey()))
                        .orElse(null));
    }

    private static Account.Secret secret(Auth auth) {
        return switch (auth.scheme()) {
            case "digest" -> new Account.Secret.Password(auth.password());
            case "aka" -> new Account.Secret.Aka(auth.k(), auth.op(), auth.opc(), Math.max(0, auth.sqn() - 1));
            default -> new Account.Secret.None();
        };
    }

    private static Account.Login login(WebProfile.Login login, URI initialConfiguration) {
        return new Account.Login(
                initialConfiguration,
                login.user(),
                login.password(),
                Objects.requireNonNullElse(login.clientId(), "reference-ue"),
                Objects.requireNonNullElse(login.redirectUri(), "http://localhost/callback"));
    }
}
