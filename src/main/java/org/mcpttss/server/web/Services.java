package org.mcpttss.server.web;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.mcpttss.profile.Preamble;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.WebProfile;
import org.mcpttss.server.Core;
import org.mcpttss.server.Service;

/** Starts what a profile's preamble needs beside the SIP core. */
public final class Services {
    private Services() {}

    /** Throws {@link IOException} if a port is taken. */
    public static List<Service> start(Core core) throws IOException {
        Profile profile = core.profile();
        if (!profile.ue().preamble().includes(Preamble.FULL)) {
            return List.of();
        }
        WebServer web = WebServer.start(profile, WebProfile.of(profile), core.ca(), core::show);
        return List.of(new SignInService(core, web));
    }

    /** The web server among the services, if one runs. */
    public static Optional<WebServer> web(List<Service> services) {
        return services.stream()
                .filter(SignInService.class::isInstance)
                .map(service -> ((SignInService) service).web())
                .findFirst();
    }
}
