package org.mcpttss.suite;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpttss.engine.Engine;
import org.mcpttss.engine.Observer;
import org.mcpttss.engine.Setup;
import org.mcpttss.engine.Timeline;
import org.mcpttss.port.LivePorts;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.TestCase;

/** One run of some cases against one target. */
public final class Suite {
    private static final int MOST_AT_ONCE = 100;
    private static final String INTERRUPTED = "The run was interrupted.";

    /** What no run judges, whatever its cases. */
    public static final List<String> NEVER_CHECKED = List.of(
            "Radio steps: the test runs over IP.",
            "Registration, service authorisation and configuration: the client is taken to be signed in.",
            "IPsec, XML protection and media protection: they are switched off.");

    private final Target target;
    private final Profile profile;
    private final Options options;
    private final Listener listener;
    private final Set<LivePorts> running = ConcurrentHashMap.newKeySet();
    private volatile boolean interrupted;
    private volatile Set<String> leftovers = Set.of();

    /**
     * How strictly and how fast.
     *
     * @param timeScale shortens the tables' waits and silences
     */
    public record Options(boolean strict, double timeScale) {}

    /** Follows a run. Called on the threads of its cases. */
    public interface Listener extends Observer {
        Listener NONE = new Listener() {};

        default void caseBegan(TestCase testCase, Endpoint ss) {}

        default void caseEnded(CaseResult result) {}
    }

    public Suite(Target target, Profile profile, Options options, Listener listener) {
        this.target = target;
        this.profile = profile;
        this.options = options;
        this.listener = listener;
    }

    /** The run before it starts: every case is skipped or not run. */
    public RunResult plan(List<TestCase> cases) {
        RunInfo info = new RunInfo(
                Version.get(),
                profile.name(),
                target.description(),
                profile.settings(),
                Instant.now(),
                0,
                options.strict(),
                options.timeScale(),
                NEVER_CHECKED,
                List.of());
        Map<String, Boolean> capabilities = new TreeMap<>();
        Stream.concat(profile.pics().keySet().stream(), cases.stream().flatMap(one -> one.file().requires().stream()))
                .forEach(name -> capabilities.put(name, profile.supports(name)));
        return new RunResult(
                info.declaring(capabilities), cases.stream().map(this::unrun).toList());
    }

    private CaseResult unrun(TestCase testCase) {
        return Engine.skipped(testCase, profile).orElseGet(() -> Engine.notRun(testCase, Verdict.NONE, "Not run."));
    }

    /** The results are in the order of the cases. */
    public RunResult run(List<TestCase> cases) {
        RunResult planned = plan(cases);
        List<CaseResult> results = Collections.synchronizedList(new ArrayList<>(planned.cases()));
        List<CaseRunner.Job> jobs = IntStream.range(0, cases.size())
                .mapToObj(i -> new CaseRunner.Job(cases.get(i).id(), () -> {
                    if (results.get(i).verdict() == Verdict.NONE && !interrupted) {
                        results.set(i, runOne(cases.get(i)));
                    }
                    if (results.get(i).verdict() != Verdict.NONE) {
                        listener.caseEnded(results.get(i));
                    }
                    return results.get(i);
                }))
                .toList();
        CaseRunner.run(jobs, target.manyAtOnce() ? Math.max(1, Math.min(MOST_AT_ONCE, cases.size())) : 1);
        long millis = Duration.between(planned.run().started(), Instant.now()).toMillis();
        return new RunResult(
                planned.run().ended(millis, interrupted ? List.of(INTERRUPTED) : List.of()), List.copyOf(results));
    }

    /** Runs one case on the calling thread. */
    public CaseResult runOne(TestCase testCase) {
        Target.Lease lease;
        try {
            lease = target.lease();
        } catch (IOException | RuntimeException e) {
            return Engine.notRun(testCase, Verdict.ERROR, String.valueOf(e.getMessage()));
        }
        try {
            return runOn(lease, testCase);
        } catch (RuntimeException | Error e) {
            // TestNG would swallow it, and the case would read as never started.
            return Engine.notRun(testCase, Verdict.ERROR, "A fault in mcptt-ss: " + e);
        } finally {
            lease.release().run();
        }
    }

    private CaseResult runOn(Target.Lease lease, TestCase testCase) {
        listener.caseBegan(testCase, lease.wire().local());
        Timeline timeline = Timeline.real();
        LivePorts ports = new LivePorts(lease.wire(), lease.tester(), timeline);
        Setup setup = new Setup(
                lease.profile(), options.strict(), options.timeScale(), target.manyAtOnce() ? Set.of() : leftovers);
        Engine engine = new Engine(testCase, setup, ports, timeline, listener);
        running.add(ports);
        try {
            if (interrupted) {
                ports.interrupt(INTERRUPTED);
            }
            CaseResult result = engine.run();
            leftovers = engine.leftovers();
            return result;
        } finally {
            running.remove(ports);
        }
    }

    /** Ends the running cases as INCONC and starts no more. May be called from any thread. */
    public void interrupt() {
        interrupted = true;
        running.forEach(ports -> ports.interrupt(INTERRUPTED));
    }
}
