package org.mcpttss.referenceue.security;

import org.mcpttss.referenceue.Client;

/** Adds key management and protection to a UE. Its services never see a key or a cipher text. */
public final class Security {
    private Security() {}

    public static void install(Client client, Provisioning provisioning) {
        Vault vault = new Vault(client);
        Sessions sessions = new Sessions(client, vault);
        client.hooks().signIn().afterLogin().add(new KmsClient(client, provisioning, vault));
        client.hooks()
                .signIn()
                .groupResources()
                .add(group -> "org.3gpp.MCPTT-GKTP/global/byGroupID/" + group
                        + "/~~/group/list-service/mgktp:GKTPs?xmlns(mgktp=urn:3gpp:ns:mcpttGKTP:1.0)");
        client.hooks()
                .signIn()
                .documentListeners()
                .add(diff -> diff.all("GKTP")
                        .forEach(payload -> vault.takeGroupKey(payload.text().orElse(""))));
        client.hooks().filter(new SignallingGuard(client, vault, sessions));
        client.hooks().packets(new MediaGuard(client, vault, sessions));
        client.hooks().onReset(sessions::clear);
    }
}
