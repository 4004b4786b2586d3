package org.mcpttss.profile;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Position;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.result.Endpoint;

/**
 * One client and the network that the SS plays for it.
 *
 * @param identities users, groups and aliases, under keys such as {@code users.b}
 * @param pics only what the profile names; {@link #OTHERS} stands for the rest
 * @param checks whether the upper tester can see what the user is shown
 */
public record Profile(
        String name,
        Ss ss,
        Ue ue,
        Map<String, String> identities,
        Map<String, Capability> pics,
        Tester tester,
        boolean checks,
        Timers timers,
        List<Waiver> waivers,
        Set<Workaround> workarounds,
        Source source) {

    /** The capability that {@code ue.max-calls} decides. */
    public static final String SIMULTANEOUS_CALLS = "simultaneous-calls";

    /** The key under {@code pics} for every service that is not named there; true if it is missing. */
    public static final String OTHERS = "others";

    /** What a case requires of the link between the two sides; no service of the client. */
    private static final String MULTICAST = "multicast";

    /** The capabilities that follow from other keys. {@code pics} can only switch them off. */
    public static final List<String> DERIVED = List.of(
            SIMULTANEOUS_CALLS,
            "registration",
            "authentication",
            "aka",
            "authorisation",
            "sign-in",
            "security",
            "confidentiality",
            "integrity",
            "media-protection",
            "floor-protection",
            OffNetwork.KEY);

    /** The switches under {@code security}, by the capability that each decides. */
    static final Map<String, String> PROTECTIONS = Map.of(
            "confidentiality",
            "confidentiality",
            "integrity",
            "integrity",
            "media-protection",
            "media",
            "floor-protection",
            "floor-control");

    /**
     * The simulator's side.
     *
     * @param sip port 0 picks a free one
     * @param tlsPort null if the SS takes no SIP over TLS
     * @param advertise where the client reaches the SS, if not at its own address; port 0 stands for the real one
     * @param clientCertificate none, optional or required
     * @param mediaPorts the even ports from which media takes a pair; empty for any
     * @param state the folder for what is made on first use; it may not exist yet
     */
    public record Ss(
            Endpoint sip,
            @Nullable Integer tlsPort,
            @Nullable Endpoint advertise,
            String clientCertificate,
            String psi,
            String realm,
            String emergencyPriority,
            String perilPriority,
            Path state,
            List<Integer> mediaPorts) {

        /** The address at which the client reaches this machine. */
        public String advertisedHost() {
            return (advertise == null ? sip : advertise).host();
        }
    }

    /**
     * The client's side.
     *
     * @param clientId the MCPTT client ID, for messages that the SS must write before the client has named it
     * @param address null if it is to be learnt from the client's first request
     * @param transport udp, tcp or tls
     * @param accessToken the one token that the preamble {@code authorise} accepts; empty for any
     * @param start the command that starts the client, or empty
     */
    public record Ue(
            String mcpttId,
            String publicId,
            String clientId,
            @Nullable Endpoint address,
            String transport,
            int maxCalls,
            Preamble preamble,
            Auth auth,
            String accessToken,
            List<String> start) {
        @Override
        public String toString() {
            return mcpttId + " over " + transport;
        }
    }

    /** A line under {@code pics}. */
    public record Capability(boolean supported, Position position) {}

    public boolean supports(String capability) {
        boolean service = !DERIVED.contains(capability) && !capability.equals(MULTICAST);
        Capability named = pics.getOrDefault(capability, service ? pics.get(OTHERS) : null);
        return (named == null || named.supported())
                && switch (capability) {
                    case SIMULTANEOUS_CALLS -> ue.maxCalls() > 1;
                    case "registration" -> ue.preamble().includes(Preamble.REGISTER);
                    case "authentication" ->
                        ue.preamble().includes(Preamble.REGISTER)
                                && !ue.auth().scheme().equals("none");
                    case "aka" ->
                        ue.preamble().includes(Preamble.REGISTER)
                                && ue.auth().scheme().equals("aka");
                    case "authorisation" -> ue.preamble().includes(Preamble.AUTHORISE);
                    case "sign-in" -> ue.preamble().includes(Preamble.FULL);
                    case "security", OffNetwork.KEY -> source.has(capability);
                    default -> !PROTECTIONS.containsKey(capability) || protects(PROTECTIONS.get(capability));
                };
    }

    boolean protects(String key) {
        return source.has("security") && section("security").flag(key, true);
    }

    /** A section that has a reader of its own, with {@code --set} and the environment applied; empty if it is missing. */
    public Mapping section(String key) {
        return source.expanded().section(key);
    }

    /** What no report may show, longest first. One of under four characters cannot be told from other text. */
    public List<String> secrets() {
        Auth auth = ue.auth();
        return Stream.of(
                        auth.password(),
                        auth.k(),
                        auth.op(),
                        auth.opc(),
                        ue.accessToken(),
                        section("web").text("password", ""),
                        section("security").text("master-secret", ""),
                        section("security").section("transport-key").text("value", ""),
                        section("security").section("integrity-key").text("value", ""))
                .filter(secret -> secret.length() >= 4)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    /** Where the profile's relative paths start. */
    public Path folder() {
        return source.folder();
    }

    /** The conditions that hold in every message table. */
    public Set<String> conditions() {
        Set<String> conditions =
                workarounds.stream().map(Workaround::condition).collect(Collectors.toCollection(TreeSet::new));
        if (supports("media-protection")) {
            conditions.add("PROTECTED-MEDIA");
        }
        return conditions;
    }

    /** The most seconds that the SS grants a publication or a subscription. */
    public long longestExpiry() {
        return workarounds.contains(Workaround.SHORT_EXPIRY) ? 3600 : 0xFFFF_FFFFL;
    }

    /** What a case can refer to with a dollar sign. */
    public Map<String, String> values() {
        Map<String, String> values = given();
        values.putAll(OffNetwork.of(this).values());
        values.put("ss.domain", SipUri.parse(ss.psi()).orElseThrow().host());
        values.put("ss.expires", String.valueOf(longestExpiry()));
        values.put(
                "ue.private-id",
                ue.preamble() == Preamble.NONE
                        ? Auth.privateId(ue.publicId())
                        : ue.auth().user());
        return values;
    }

    /** The values that are keys of a profile too. */
    Map<String, String> given() {
        Map<String, String> values = new TreeMap<>(identities);
        values.put("ss.psi", ss.psi());
        values.put("ss.realm", ss.realm());
        values.put("ss.emergency-priority", ss.emergencyPriority());
        values.put("ss.peril-priority", ss.perilPriority());
        values.put("ue.client-id", ue.clientId());
        values.put("ue.mcptt-id", ue.mcpttId());
        values.put("ue.public-id", ue.publicId());
        values.putAll(timers.values());
        return values;
    }

    /**
     * What a report may show. An adapter's URL or command line may hold a secret, so only its kind is here; so may the
     * environment, so a variable is shown by its name.
     */
    public Map<String, String> settings() {
        return new Settings(this).shown();
    }

    /**
     * The settings from which a recorded case can be judged again. Of the environment they hold only what judging
     * needs: identities, addresses, capabilities and times.
     *
     * @param local where the SS really listens
     */
    public Map<String, String> reproduction(Endpoint local) {
        return new Settings(this).reproduction(local);
    }

    /** A whole profile for each entry under {@code clients}; this one alone if there are none. */
    public List<Profile> clients() {
        List<Source> clients = source.clients();
        return clients.isEmpty()
                ? List.of(this)
                : clients.stream().map(ProfileLoader::read).toList();
    }

    /** This profile read again with more settings, each as {@code --set} takes it. */
    public Profile with(List<String> overrides) {
        return overrides.isEmpty() ? this : ProfileLoader.read(source.with(overrides));
    }

    /** The profile by which a case is planned. One that needs protection runs with it, or not at all. */
    public Profile forCaseRequiring(List<String> capabilities) {
        boolean needs =
                capabilities.stream().anyMatch(name -> name.equals("security") || PROTECTIONS.containsKey(name));
        return needs && !source.has("security") ? with(List.of("ue.preamble=full", "security.integrity=true")) : this;
    }

    /** This profile read again with no {@code security} section. */
    public Profile unprotected() {
        return source.has("security") ? ProfileLoader.read(source.without("security")) : this;
    }

    public Profile withTester(Tester other) {
        return new Profile(name, ss, ue, identities, pics, other, checks, timers, waivers, workarounds, source);
    }

    /** This profile with the TLS port that was really bound, by which a recording knows its TLS packets. */
    public Profile withTlsPort(int port) {
        if (ss.tlsPort() == null) {
            return this;
        }
        Ss bound = new Ss(
                ss.sip(),
                port,
                ss.advertise(),
                ss.clientCertificate(),
                ss.psi(),
                ss.realm(),
                ss.emergencyPriority(),
                ss.perilPriority(),
                ss.state(),
                ss.mediaPorts());
        return new Profile(name, bound, ue, identities, pics, tester, checks, timers, waivers, workarounds, source);
    }

    /** This profile with the client and its upper tester somewhere else. */
    public Profile reaching(Endpoint address, Tester other) {
        Ue moved = new Ue(
                ue.mcpttId(),
                ue.publicId(),
                ue.clientId(),
                address,
                ue.transport(),
                ue.maxCalls(),
                ue.preamble(),
                ue.auth(),
                ue.accessToken(),
                ue.start());
        return new Profile(name, ss, moved, identities, pics, other, checks, timers, waivers, workarounds, source);
    }
}
