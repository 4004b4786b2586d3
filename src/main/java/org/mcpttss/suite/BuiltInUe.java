package org.mcpttss.suite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.port.socket.Sockets;
import org.mcpttss.profile.Preamble;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.profile.Tester;
import org.mcpttss.referenceue.Fault;
import org.mcpttss.referenceue.Habit;
import org.mcpttss.referenceue.ReferenceUe;
import org.mcpttss.referenceue.Settings;
import org.mcpttss.result.Endpoint;
import org.mcpttss.testcase.TestCase;
import org.mcpttss.uppertester.HttpTester;

/** A fresh reference UE, on ports of its own, for every case. */
public record BuiltInUe(Profile profile, Set<Fault> faults, Set<Habit> habits) implements Target {

    /** Free ports, and floor timers that keep the cases about them short. */
    private static final List<String> DEFAULTS =
            List.of("ss.sip-port=0", "timers.t100=1s", "timers.t101=1s", "timers.t104=1s", "timers.t132=1s");

    /** The profile of a run with none. */
    public static Profile profile(List<String> overrides, Map<String, String> environment) {
        List<String> all = Stream.concat(DEFAULTS.stream(), overrides.stream()).toList();
        return ProfileLoader.defaults("reference-ue", all, environment);
    }

    /** What the reference UE needs to be the client of a profile. */
    public Settings settings(Endpoint ss, Endpoint sip, int upperTesterPort) {
        Profile.Ue ue = profile.ue();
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
                habits);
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
        Preamble needed = requires.contains("sign-in") || requires.contains("security")
                ? Preamble.FULL
                : requires.contains("authorisation")
                        ? Preamble.AUTHORISE
                        : requires.contains("registration") || requires.contains("authentication")
                                ? Preamble.REGISTER
                                : Preamble.NONE;
        if (!profile.ue().preamble().includes(needed)) {
            more.add("ue.preamble=" + needed.word());
        }
        if (requires.contains("authentication") && profile.ue().auth().scheme().equals("none")) {
            more.addAll(List.of("ue.auth.scheme=digest", "ue.auth.password=reference-ue"));
        }
        return profile.with(more);
    }

    @Override
    public Lease lease(TestCase testCase) throws IOException {
        return new BuiltInUe(profileFor(testCase), faults, habits).lease();
    }

    @Override
    public Lease lease() throws IOException {
        Sockets sockets = Sockets.bind(profile.ss().sip());
        try {
            String host = sockets.local().host();
            ReferenceUe ue = ReferenceUe.start(settings(sockets.local(), new Endpoint(host, 0), 0));
            return new Lease(
                    profile.reaching(new Endpoint(host, ue.sipPort()), new Tester.Http(ue.upperTester())),
                    sockets,
                    new HttpTester(ue.upperTester(), profile.timers().upperTester()),
                    () -> {
                        ue.close();
                        sockets.close();
                    });
        } catch (IOException | RuntimeException e) {
            sockets.close();
            throw e;
        }
    }
}
