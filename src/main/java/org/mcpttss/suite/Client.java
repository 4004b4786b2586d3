package org.mcpttss.suite;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcpttss.engine.Engine;
import org.mcpttss.port.socket.Multicast;
import org.mcpttss.profile.OffNetwork;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.TestCase;

/** One client of a run: its target, and the cases as they read for its profile. */
public final class Client {
    private final Target target;
    private final UnaryOperator<TestCase> planner;
    private final Map<Path, Optional<CaseResult>> skips = new ConcurrentHashMap<>();
    private volatile Set<String> leftovers = Set.of();
    private volatile @Nullable String fault;

    /** A client whose profile is the one that the cases were planned for. */
    public Client(Target target) {
        this(target, UnaryOperator.identity());
    }

    /** A client with a profile of its own, and every case of the run as planned for that. */
    public Client(Target target, List<TestCase> own) {
        this(target, lookUp(own));
    }

    private Client(Target target, UnaryOperator<TestCase> planner) {
        this.target = target;
        this.planner = planner;
    }

    private static UnaryOperator<TestCase> lookUp(List<TestCase> own) {
        Map<String, TestCase> byId = own.stream().collect(Collectors.toMap(TestCase::id, one -> one));
        return testCase -> requireNonNull(byId.get(testCase.id()));
    }

    public Target target() {
        return target;
    }

    String name() {
        return target.profile().name();
    }

    TestCase own(TestCase testCase) {
        return planner.apply(testCase);
    }

    /** The result of a case that its capabilities rule out. The answer stands for the whole run. */
    Optional<CaseResult> skipped(TestCase testCase) {
        return skips.computeIfAbsent(testCase.file().path(), path -> decide(testCase));
    }

    private Optional<CaseResult> decide(TestCase testCase) {
        Profile profile = target.profileFor(testCase);
        return Engine.skipped(testCase, profile).or(() -> withoutMulticast(testCase, profile));
    }

    private static Optional<CaseResult> withoutMulticast(TestCase testCase, Profile profile) {
        boolean offNetwork = testCase.file().isOffNetwork();
        Endpoint ss = offNetwork
                ? new Endpoint(OffNetwork.of(profile).host(), 0)
                : profile.ss().sip();
        return offNetwork || testCase.file().requires().contains(Multicast.CAPABILITY)
                ? Multicast.obstacle(ss)
                        .map(why -> Engine.notRun(
                                testCase,
                                Verdict.SKIPPED,
                                "Multicast is not available on " + ss.host() + ": " + why + "."))
                : Optional.empty();
    }

    void open() {
        try {
            target.open();
            fault = null;
        } catch (IOException | RuntimeException e) {
            fault = String.valueOf(e.getMessage());
        }
    }

    /** Why it could not be opened. */
    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    /** Marks of the messages of its last case, whose late copies must not be judged. */
    Set<String> leftovers() {
        return leftovers;
    }

    void leave(Set<String> marks) {
        leftovers = target.manyAtOnce() ? Set.of() : marks;
    }
}
