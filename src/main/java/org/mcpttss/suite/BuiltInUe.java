package org.mcpttss.suite;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.port.ServedWire;
import org.mcpttss.profile.OffNetwork;
import org.mcpttss.profile.Preamble;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.profile.Tester;
import org.mcpttss.profile.Timers;
import org.mcpttss.referenceue.Account;
import org.mcpttss.referenceue.Fault;
import org.mcpttss.referenceue.Habit;
import org.mcpttss.referenceue.ReferenceUe;
import org.mcpttss.referenceue.Settings;
import org.mcpttss.referenceue.offnetwork.DirectMode;
import org.mcpttss.result.Endpoint;
import org.mcpttss.security.ca.TestCa;
import org.mcpttss.server.SipCore;
import org.mcpttss.testcase.TestCase;
import org.mcpttss.uppertester.HttpTester;

/** A fresh reference UE, on ports of its own, for every case. */
public record BuiltInUe(Profile profile, Set<Fault> faults, Set<Habit> habits, TestCa ca) implements Target {

    /** Free ports, and floor timers that keep the cases about them short. */
    private static final List<String> DEFAULTS =
            List.of("ss.sip-port=0", "timers.t100=1s", "timers.t101=1s", "timers.t104=1s");

    private static final Set<String> PROTECTIONS =
            Set.of("security", "confidentiality", "integrity", "media-protection", "floor-protection");

    /** The preamble that each capability needs. */
    private static final Map<String, Preamble> PREAMBLES = Map.of(
            "registration",
            Preamble.REGISTER,
            "authentication",
            Preamble.REGISTER,
            "aka",
            Preamble.REGISTER,
            "authorisation",
            Preamble.AUTHORISE,
            "sign-in",
            Preamble.FULL);

    public BuiltInUe(Profile profile, Set<Fault> faults, Set<Habit> habits) {
        this(profile, faults, habits, TestCa.keptIfPossible(profile.ss().state()));
    }

    /** The profile of a run with none. */
    public static Profile profile(List<String> overrides, Map<String, String> environment) {
        List<String> all = Stream.concat(DEFAULTS.stream(), overrides.stream()).toList();
        return ProfileLoader.defaults("reference-ue", all, environment);
    }

    /** What a reference UE that runs alone needs to be the client of a profile. */
    public Settings settings(Endpoint ss, Endpoint sip, int upperTesterPort) {
        Integer tlsPort = profile.ss().tlsPort();
        boolean tls = tlsPort != null && profile.ue().transport().equals("tls");
        Endpoint server = new Endpoint(profile.ss().advertisedHost(), tlsPort != null && tls ? tlsPort : ss.port());
        return settings(server, sip, upperTesterPort, Accounts.alone(profile));
    }

    private Settings settings(Endpoint ss, Endpoint sip, int upperTesterPort, Account account) {
        Profile.Ue ue = profile.ue();
        Timers timers = profile.timers();
        return new Settings(
                sip.address(),
                sip.port(),
                upperTesterPort,
                ss.socketAddress(),
                ue.transport(),
                profile.ss().psi(),
                ue.mcpttId(),
                ue.publicId(),
                ue.maxCalls(),
                faults,
                habits,
                account,
                new Settings.FloorTimers(
                        timers.floor("t100"),
                        timers.floor("t101"),
                        timers.floor("t104"),
                        timers.floor("t132"),
                        timers.counter("c100"),
                        timers.counter("c101"),
                        timers.counter("c104")),
                profile.supports(OffNetwork.KEY) ? directMode() : null);
    }

    private DirectMode directMode() {
        OffNetwork link = OffNetwork.of(profile);
        return new DirectMode(
                new Endpoint(link.ue(), link.port()).socketAddress(),
                new Endpoint(link.host(), 0).address(),
                requireNonNull(profile.identities().get("groups.a")),
                new Endpoint(link.group(), 0).address(),
                link.timers(),
                link.counters());
    }

    @Override
    public String description() {
        return "the built-in reference UE"
                + (faults.isEmpty()
                        ? ""
                        : faults.stream()
                                .map(Fault::id)
                                .sorted()
                                .collect(Collectors.joining(", ", " with the fault ", "")));
    }

    @Override
    public boolean manyAtOnce() {
        return profile.ss().sip().port() == 0;
    }

    /** The least that the case requires, so that a call does not wait for a sign-in. */
    @Override
    public Profile profileFor(TestCase testCase) {
        List<String> requires = testCase.file().requires();
        List<String> more = new ArrayList<>();
        boolean secure = requires.stream().anyMatch(PROTECTIONS::contains);
        Preamble needed = secure
                ? Preamble.FULL
                : requires.stream()
                        .map(name -> PREAMBLES.getOrDefault(name, Preamble.NONE))
                        .max(Comparator.naturalOrder())
                        .orElse(Preamble.NONE);
        if (!profile.ue().preamble().includes(needed)) {
            more.add("ue.preamble=" + needed.word());
        }
        if (secure && !profile.supports("security")) {
            more.add("security.integrity=true");
        }
        String scheme = profile.ue().auth().scheme();
        if (requires.contains("aka") && !scheme.equals("aka")) {
            more.addAll(List.of(
                    "ue.auth.scheme=aka",
                    "ue.auth.algorithm=md5",
                    "ue.auth.k=" + "5a".repeat(16),
                    "ue.auth.op=" + "c3".repeat(16)));
        } else if (requires.contains("authentication") && scheme.equals("none")) {
            more.addAll(List.of("ue.auth.scheme=digest", "ue.auth.password=reference-ue"));
        }
        if (testCase.file().isOffNetwork()) {
            // The lease moves it to a link of the case's own.
            more.addAll(OffNetwork.onLoopback(1));
        }
        return profile.with(more);
    }

    @Override
    public Lease lease(TestCase testCase) throws IOException {
        return new BuiltInUe(profileFor(testCase), faults, habits, ca).lease();
    }

    @Override
    public Lease lease() throws IOException {
        SignInTurn turn = new SignInTurn(profile);
        try {
            return lease(turn);
        } catch (IOException | RuntimeException e) {
            turn.end();
            throw e;
        }
    }

    private Lease lease(SignInTurn turn) throws IOException {
        ServedWire wire = ServedWire.open(profile, ca);
        try {
            String host = wire.local().host();
            SipCore core = wire.core().orElseThrow();
            Profile own = wire.profile()
                    .with(
                            profile.supports(OffNetwork.KEY)
                                    ? OffNetwork.onLoopback(wire.local().port())
                                    : List.of());
            ReferenceUe ue = ReferenceUe.start(new BuiltInUe(own, faults, habits, ca)
                    .settings(
                            wire.advertised(profile.ue().transport()),
                            new Endpoint(host, 0),
                            0,
                            Accounts.of(profile, core, core.services())));
            turn.endOnSignIn(core);
            return new Lease(
                    own.reaching(new Endpoint(host, ue.sipPort()), new Tester.Http(ue.upperTester())),
                    wire,
                    new HttpTester(ue.upperTester(), profile.timers().upperTester()),
                    () -> {
                        turn.end();
                        ue.close();
                        wire.close();
                    });
        } catch (IOException | RuntimeException e) {
            wire.close();
            throw e;
        }
    }
}
