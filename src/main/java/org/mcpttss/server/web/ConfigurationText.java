package org.mcpttss.server.web;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.profile.Profile;

/** The documents that are the same for every user of a device: TS 24.484 7.2, 8.2 and 8.4. */
record ConfigurationText(Profile profile, Site site, Protection protection) {

    String initial() {
        return """
                <mcptt-UE-initial-configuration xmlns="urn:3gpp:mcptt:mcpttUEinitConfig:1.0" domain="%1$s">
                <Default-user-profile User-ID="%2$s" user-profile-index="%3$s"/>
                <on-network>
                <Timers>%4$s</Timers>
                <HPLMN PLMN="00101"><service>
                <MCPTT-to-con-ref>ims</MCPTT-to-con-ref>
                <MC-common-core-to-con-ref>ims</MC-common-core-to-con-ref>
                <MC-ID-to-con-ref>ims</MC-ID-to-con-ref>
                </service></HPLMN>
                <App-Server-Info>
                <idms-auth-endpoint>%5$s</idms-auth-endpoint>
                <idms-token-endpoint>%6$s</idms-token-endpoint>
                <http-proxy>%7$s</http-proxy>
                <gms>gms.%1$s</gms>
                <cms>cms.%1$s</cms>
                <kms>%8$s</kms>
                <tls-tunnel-auth-method><mutual-authentication>false</mutual-authentication></tls-tunnel-auth-method>
                </App-Server-Info>
                <GMS-URI>subscription-proxy.gms.%1$s</GMS-URI>
                <group-creation-XUI>%2$s</group-creation-XUI>
                <GMS-XCAP-root-URI>%9$s</GMS-XCAP-root-URI>
                <CMS-XCAP-root-URI>%10$s</CMS-XCAP-root-URI>
                <integrity-protection-enabled>%11$s</integrity-protection-enabled>
                <confidentiality-protection-enabled>%12$s</confidentiality-protection-enabled>
                <anyExt><MCPTT-Service-Details>
                <IPv6-Required>%13$s</IPv6-Required>
                <Server-URI>%14$s</Server-URI>
                </MCPTT-Service-Details></anyExt>
                </on-network>
                </mcptt-UE-initial-configuration>
                """.formatted(
                        Xml.escape(site.domain()),
                        Xml.escape(profile.ue().mcpttId()),
                        UserText.PROFILE_INDEX,
                        floorTimers(),
                        site.origin() + IdentityServer.AUTHENTICATION,
                        site.origin() + IdentityServer.TOKEN,
                        site.origin(),
                        site.origin("kms"),
                        site.xcapRoot(DocumentType.GROUP),
                        site.xcapRoot(DocumentType.USER),
                        protection.integrity(),
                        protection.confidentiality(),
                        profile.ss().sip().ipv6(),
                        Xml.escape(profile.ss().psi()));
    }

    /** The document has whole seconds. */
    private String floorTimers() {
        return Stream.of("100", "101", "103", "104", "132")
                .map(number -> "<T%1$s>%2$s</T%1$s>"
                        .formatted(number, (profile.timers().floor("t" + number).toMillis() + 999) / 1000))
                .collect(Collectors.joining());
    }

    String ue() {
        return """
                <mcptt-UE-configuration xmlns="urn:3gpp:mcptt:mcpttUEConfig:1.0" domain="%1$s">
                <common>
                <private-call><Max-Simul-Call-N10>%2$s</Max-Simul-Call-N10></private-call>
                <MCPTT-Group-Call>
                <Max-Simul-Call-N4>3</Max-Simul-Call-N4>
                <Max-Simul-Trans-N5>5</Max-Simul-Trans-N5>
                <Prioritized-MCPTT-Group>
                %3$s</Prioritized-MCPTT-Group>
                </MCPTT-Group-Call>
                </common>
                <on-network><IPv6Preferred>%4$s</IPv6Preferred><Relay-Service>false</Relay-Service></on-network>
                </mcptt-UE-configuration>
                """.formatted(
                        Xml.escape(site.domain()),
                        Math.max(2, profile.ue().maxCalls()),
                        Xml.each(
                                new UserText(profile, protection).ownGroups(),
                                "<MCPTT-Group-Priority><MCPTT-Group-ID>%s</MCPTT-Group-ID>"
                                        + "<group-priority-hierarchy>7</group-priority-hierarchy>"
                                        + "</MCPTT-Group-Priority>\n"),
                        profile.ss().sip().ipv6());
    }

    String service() {
        return """
                <service-configuration-info xmlns="urn:3gpp:ns:mcpttServiceConfig:1.0">
                <service-configuration-params domain="%s">
                <on-network>
                <private-call>
                <hang-time>PT30S</hang-time>
                <max-duration-with-floor-control>PT1H</max-duration-with-floor-control>
                <max-duration-without-floor-control>PT1H</max-duration-without-floor-control>
                </private-call>
                <num-levels-priority-hierarchy>10</num-levels-priority-hierarchy>
                <transmit-time><time-limit>PT120S</time-limit><time-warning>PT10S</time-warning></transmit-time>
                <floor-control-queue><depth>5</depth><max-user-request-time>PT30S</max-user-request-time></floor-control-queue>
                <fc-timers-counters>
                <T1-end-of-rtp-media>PT4S</T1-end-of-rtp-media>
                <T3-stop-talking-grace>PT3S</T3-stop-talking-grace>
                <T7-floor-idle>PT2S</T7-floor-idle>
                <T8-floor-revoke>PT1S</T8-floor-revoke>
                <T11-end-of-RTP-dual>PT4S</T11-end-of-RTP-dual>
                <T12-stop-talking-dual>PT30S</T12-stop-talking-dual>
                <T15-conversation>PT30S</T15-conversation>
                <T16-map-group-to-bearer>PT0.5S</T16-map-group-to-bearer>
                <T17-unmap-group-to-bearer>PT0.2S</T17-unmap-group-to-bearer>
                <T20-floor-granted>PT1S</T20-floor-granted>
                <T55-connect>PT2S</T55-connect>
                <T56-disconnect>PT2S</T56-disconnect>
                <C7-floor-idle>10</C7-floor-idle>
                <C17-unmap-group-to-bearer>3</C17-unmap-group-to-bearer>
                <C20-floor-granted>3</C20-floor-granted>
                <C55-connect>3</C55-connect>
                <C56-disconnect>3</C56-disconnect>
                </fc-timers-counters>
                <signalling-protection>
                <confidentiality-protection>%s</confidentiality-protection>
                <integrity-protection>%s</integrity-protection>
                </signalling-protection>
                %s%s%s</on-network>
                </service-configuration-params>
                </service-configuration-info>
                """.formatted(
                        Xml.escape(site.domain()),
                        protection.confidentiality(),
                        protection.integrity(),
                        priority("emergency", profile.ss().emergencyPriority()),
                        priority("imminent-peril", profile.ss().perilPriority()),
                        priority("normal", "mcpttp.1"));
    }

    private static String priority(String kind, String value) {
        int dot = value.indexOf('.');
        return """
                <%1$s-resource-priority>
                <resource-priority-namespace>%2$s</resource-priority-namespace>
                <resource-priority-priority>%3$s</resource-priority-priority>
                </%1$s-resource-priority>
                """.formatted(
                        kind, Xml.escape(value.substring(0, Math.max(0, dot))), Xml.escape(value.substring(dot + 1)));
    }
}
