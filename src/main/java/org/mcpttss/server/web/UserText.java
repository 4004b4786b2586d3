package org.mcpttss.server.web;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.mcpttss.profile.Profile;

/** The user profile (TS 24.484 8.3) and the group documents (TS 24.481 7.2). They allow all that a case may ask for. */
record UserText(Profile profile, Protection protection) {
    static final int PROFILE_INDEX = 1;

    private static final String ENTRY = "<entry><uri-entry>%s</uri-entry></entry>";
    private static final String PERMISSIONS = """
            private-call manual-commencement automatic-commencement force-auto-answer failure-restriction
            emergency-group-call emergency-private-call cancel-group-emergency cancel-private-emergency-call
            imminent-peril-call cancel-imminent-peril activate-emergency-alert cancel-emergency-alert
            request-affiliated-groups request-to-affiliate-other-users recommend-to-affiliate-other-users
            private-call-to-any-user regroup private-call-participation""";

    // TS 24.379 tests call-fwd-manual-any where the schema of TS 24.484 has call-forward-manual-input.
    private static final String LATER_PERMISSIONS = """
            request-private-call-call-back cancel-private-call-call-back request-first-to-answer-call
            request-remote-initiated-ambient-listening request-locally-initiated-ambient-listening
            request-remote-init-private-call request-remote-init-group-call query-functional-alias-other-user
            takeover-functional-alias-other-user call-forwarding call-forward-manual-input call-fwd-manual-any
            call-transfer call-transfer-to-any-user""";

    /** Groups by their keys in the profile, such as {@code a}. */
    Map<String, String> groups() {
        return section("groups.");
    }

    /** A temporary group is not in the user profile: the client learns of it when its own group is regrouped. */
    List<String> ownGroups() {
        return groups().entrySet().stream()
                .filter(group -> !isTemporary(group.getKey()))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
    }

    private static boolean isTemporary(String key) {
        return key.equals("t") || key.startsWith("temporary");
    }

    private Map<String, String> section(String prefix) {
        Map<String, String> found = new TreeMap<>();
        profile.identities().forEach((key, uri) -> {
            if (key.startsWith(prefix)) {
                found.put(key.substring(prefix.length()), uri);
            }
        });
        return found;
    }

    private String identity(String key) {
        return Xml.escape(requireNonNull(profile.identities().get(key)));
    }

    String userProfile() {
        return """
                <mcptt-user-profile xmlns="urn:3gpp:mcptt:user-profile:1.0" xmlns:cp="urn:ietf:params:xml:ns:common-policy" \
                XUI-URI="%1$s" user-profile-index="%2$s">
                <Status>true</Status>
                <ProfileName>Conformance test</ProfileName>
                <Pre-selected-indication/>
                <Common index="0">
                <MCPTTUserID><uri-entry>%1$s</uri-entry></MCPTTUserID>
                <UserAlias><alias-entry>User A</alias-entry></UserAlias>
                <PrivateCall>
                <PrivateCallList>
                %3$s</PrivateCallList>
                <EmergencyCall><MCPTTPrivateRecipient>
                <entry entry-info="LocallyDetermined"><uri-entry>%4$s</uri-entry></entry>
                </MCPTTPrivateRecipient></EmergencyCall>
                </PrivateCall>
                <MCPTT-group-call>
                <MaxSimultaneousCallsN6>3</MaxSimultaneousCallsN6>
                <EmergencyCall><MCPTTGroupInitiation>%5$s</MCPTTGroupInitiation></EmergencyCall>
                <ImminentPerilCall><MCPTTGroupInitiation>%5$s</MCPTTGroupInitiation></ImminentPerilCall>
                <EmergencyAlert>%5$s</EmergencyAlert>
                <Priority>10</Priority>
                </MCPTT-group-call>
                <MissionCriticalOrganization>Test organisation</MissionCriticalOrganization>
                </Common>
                <OnNetwork index="0">
                <MCPTTGroupInfo>%6$s</MCPTTGroupInfo>
                <MaxAffiliationsN2>20</MaxAffiliationsN2>
                <ImplicitAffiliations>%6$s</ImplicitAffiliations>
                <MaxSimultaneousTransmissionsN7>20</MaxSimultaneousTransmissionsN7>
                <PrivateEmergencyAlert><entry entry-info="LocallyDetermined"><uri-entry>%4$s</uri-entry></entry></PrivateEmergencyAlert>
                <anyExt>
                <RemoteGroupSelectionURIList>%7$s</RemoteGroupSelectionURIList>
                <FunctionalAliasList>%8$s</FunctionalAliasList>
                </anyExt>
                </OnNetwork>
                <cp:ruleset><cp:rule id="permissions"><cp:actions>
                %9$s<allow-private-call-media-protection>%10$s</allow-private-call-media-protection>
                <allow-private-call-floor-control-protection>%11$s</allow-private-call-floor-control-protection>
                <anyExt>
                %12$s</anyExt>
                </cp:actions></cp:rule></cp:ruleset>
                </mcptt-user-profile>
                """.formatted(
                Xml.escape(profile.ue().mcpttId()),
                PROFILE_INDEX,
                Xml.each(section("users.").values(), "<PrivateCallURI><uri-entry>%s</uri-entry></PrivateCallURI>\n"),
                identity("users.b"),
                "<entry entry-info=\"UseCurrentlySelectedGroup\"><uri-entry>" + identity("groups.a")
                        + "</uri-entry></entry>",
                Xml.each(ownGroups(), ENTRY),
                Xml.each(section("users.").values(), ENTRY),
                Xml.each(section("aliases.").values(), ENTRY),
                granted(PERMISSIONS),
                protection.media(),
                protection.floor(),
                granted(LATER_PERMISSIONS));
    }

    private static String granted(String names) {
        return Xml.each(List.of(names.split("\\s+", -1)), "<allow-%1$s>true</allow-%1$s>\n");
    }

    /** A group whose key starts with {@code chat} is a chat group, and any other is pre-arranged. */
    String group(String key) {
        return """
                <group xmlns="urn:oma:xml:poc:list-service" xmlns:cp="urn:ietf:params:xml:ns:common-policy" \
                xmlns:oxe="urn:oma:xml:xdm:extensions" xmlns:mcpttgi="urn:3gpp:ns:mcpttGroupInfo:1.0">
                <list-service uri="%s">
                <display-name>Group %s</display-name>
                <list>
                %s%s%s</list>
                <cp:ruleset><cp:rule id="members">
                <cp:conditions><is-list-member/></cp:conditions>
                <cp:actions>
                <allow-initiate-conference>true</allow-initiate-conference>
                <join-handling>true</join-handling>
                <mcpttgi:allow-MCPTT-emergency-call>true</mcpttgi:allow-MCPTT-emergency-call>
                <mcpttgi:allow-imminent-peril-call>true</mcpttgi:allow-imminent-peril-call>
                <mcpttgi:allow-MCPTT-emergency-alert>true</mcpttgi:allow-MCPTT-emergency-alert>
                <mcpttgi:on-network-allow-getting-member-list>true</mcpttgi:on-network-allow-getting-member-list>
                <mcpttgi:on-network-allow-conference-state>true</mcpttgi:on-network-allow-conference-state>
                </cp:actions>
                </cp:rule></cp:ruleset>
                <oxe:supported-services><oxe:service enabler="urn:urn-7:3gpp-service.ims.icsi.mcptt">
                <oxe:group-media><mcpttgi:mcptt-speech/></oxe:group-media>
                </oxe:service></oxe:supported-services>
                <mcpttgi:on-network-invite-members>%s</mcpttgi:on-network-invite-members>
                <mcpttgi:on-network-group-priority>1</mcpttgi:on-network-group-priority>
                <mcpttgi:on-network-max-participant-count>10</mcpttgi:on-network-max-participant-count>
                <mcpttgi:preferred-voice-encodings><mcpttgi:encoding name="AMR-WB"/></mcpttgi:preferred-voice-encodings>
                <mcpttgi:protect-media>%s</mcpttgi:protect-media>
                <mcpttgi:protect-floor-control-signalling>%s</mcpttgi:protect-floor-control-signalling>
                %s</list-service>
                </group>
                """.formatted(
                        identity("groups." + key),
                        Xml.escape(key.toUpperCase(Locale.ROOT)),
                        member(Xml.escape(profile.ue().mcpttId()), 3),
                        member(identity("users.b"), 2),
                        member(identity("users.c"), 1),
                        !key.startsWith("chat"),
                        protection.media(),
                        protection.floor(),
                        isTemporary(key) ? temporary() : "");
    }

    private String temporary() {
        return """
                <mcpttgi:on-network-temporary><mcpttgi:constituent-MCPTT-group-IDs>
                <mcpttgi:constituent-MCPTT-group-ID>%s</mcpttgi:constituent-MCPTT-group-ID>
                </mcpttgi:constituent-MCPTT-group-IDs></mcpttgi:on-network-temporary>
                """.formatted(identity("groups.a"));
    }

    private static String member(String uri, int priority) {
        return """
                <entry uri="%s"><mcpttgi:user-priority>%s</mcpttgi:user-priority><mcpttgi:multi-talker-allowed/></entry>
                """.formatted(uri, priority);
    }
}
