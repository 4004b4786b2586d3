package org.mcpttss.referenceue.service;

import org.mcpttss.referenceue.Client;

/** Plugs the services of this package into a UE. */
public final class UserServices {
    private UserServices() {}

    public static void start(Client client) {
        client.display().offer(ServiceNotice.values());
        Affiliation affiliation = new Affiliation(client);
        new AffiliationRequests(client, affiliation);
        new Aliases(client);
        new GroupSelection(client, affiliation);
        new OwnAlert(client);
        OthersAlerts.listen(client);
        new Location(client);
    }
}
