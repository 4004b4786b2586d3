package org.mcpttss.suite;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.engine.Engine;
import org.mcpttss.engine.Observer;
import org.mcpttss.engine.Setup;
import org.mcpttss.engine.Timeline;
import org.mcpttss.port.LivePorts;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.ClientLog;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Standings;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.TestCase;

/** One run of some cases against one or more clients. */
public final class Suite {
    private static final String INTERRUPTED = "The run was interrupted.";
    private static final String FAILED_FAST = "The run stopped at its first failure.";

    /** What a client with no preamble and no protection is never judged on. */
    public static final List<String> NEVER_CHECKED =
            List.of(Unjudged.RADIO, Unjudged.NO_SIGN_IN, Unjudged.NO_PROTECTION);

    private final Pool pool;
    private final Profile profile;
    private final Options options;
    private final Schedule schedule;
    private final Listener listener;
    private final Pace pace = new Pace();
    private final Set<LivePorts> running = ConcurrentHashMap.newKeySet();
    private final AtomicReference<@Nullable String> stopped = new AtomicReference<>();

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
        this(List.of(new Client(target)), profile, options, Schedule.PLAIN, listener);
    }

    /** The caller closes the clients' targets. */
    public Suite(List<Client> clients, Profile profile, Options options, Schedule schedule, Listener listener) {
        this.pool = new Pool(clients);
        this.profile = profile;
        this.options = options;
        this.schedule = schedule;
        this.listener = listener;
    }

    /** The run before it starts: every case is skipped or not run. */
    public RunResult plan(List<TestCase> cases) {
        List<Profile> profiles = cases.stream()
                .flatMap(one ->
                        pool.clients().stream().map(client -> client.target().profileFor(one)))
                .toList();
        RunInfo info = new RunInfo(
                Version.get(),
                profile.name(),
                pool.several()
                        ? pool.clients().stream()
                                .map(Client::name)
                                .collect(Collectors.joining(", ", "the clients ", ""))
                        : pool.clients().get(0).target().description(),
                profile.settings(),
                Instant.now(),
                0,
                options.strict(),
                options.timeScale(),
                Unjudged.of(profiles),
                List.of());
        Map<String, Boolean> capabilities = new TreeMap<>();
        Stream.concat(profile.pics().keySet().stream(), cases.stream().flatMap(one -> one.file().requires().stream()))
                .forEach(name -> capabilities.computeIfAbsent(
                        name, key -> profiles.stream().anyMatch(one -> one.supports(key))));
        return new RunResult(
                schedule.describe(info.declaring(capabilities)),
                attempts(cases).stream().map(this::unrun).toList());
    }

    /** Round after round, so that a case meets a client that other cases have used. A skipped case is listed once. */
    private List<TestCase> attempts(List<TestCase> cases) {
        List<TestCase> attempts = new ArrayList<>(cases);
        if (schedule.repeats() > 1) {
            List<TestCase> again = cases.stream().filter(this::applies).toList();
            IntStream.range(1, schedule.repeats()).forEach(round -> attempts.addAll(again));
        }
        return attempts;
    }

    private boolean applies(TestCase testCase) {
        return !pool.able(testCase).isEmpty();
    }

    private CaseResult unrun(TestCase testCase) {
        return applies(testCase)
                ? Engine.notRun(testCase, Verdict.NONE, "Not run.")
                : pool.clients().get(0).skipped(testCase).orElseThrow();
    }

    /** The results are in the order of the cases. */
    public RunResult run(List<TestCase> cases) {
        RunResult planned = plan(cases);
        List<TestCase> attempts = attempts(cases);
        List<CaseResult> results = Collections.synchronizedList(new ArrayList<>(planned.cases()));
        Standings standings = new Standings(schedule.baseline());
        if (planned.count(Verdict.NONE) > 0) {
            pool.open();
        }
        int threads = pool.sideBySide() ? Math.max(1, Math.min(schedule.mostAtOnce(), attempts.size())) : 1;
        List<CaseRunner.Job> jobs = order(attempts, threads > 1)
                .map(i -> new CaseRunner.Job(attempts.get(i).id(), () -> {
                    if (results.get(i).verdict() == Verdict.NONE) {
                        runOnAny(attempts.get(i), standings).ifPresent(result -> results.set(i, result));
                    }
                    if (results.get(i).verdict() != Verdict.NONE) {
                        listener.caseEnded(results.get(i));
                    }
                    return results.get(i);
                }))
                .toList();
        CaseRunner.run(jobs, threads);
        long millis = Duration.between(planned.run().started(), Instant.now()).toMillis();
        return new RunResult(planned.run().ended(millis, problems(results)), List.copyOf(results));
    }

    /** Side by side the longest go first, so that the run does not end with one long case alone. */
    private static Stream<Integer> order(List<TestCase> attempts, boolean sideBySide) {
        Stream<Integer> places = IntStream.range(0, attempts.size()).boxed();
        if (!sideBySide) {
            return places;
        }
        List<Duration> times = attempts.stream().map(TestCase::expectedDuration).toList();
        return places.sorted(Comparator.comparing(times::get, Comparator.reverseOrder()));
    }

    private List<String> problems(List<CaseResult> results) {
        String reason = stopped.get();
        // A failure in the last case stops nothing.
        boolean cutShort = reason != null
                && (reason.equals(INTERRUPTED)
                        || results.stream()
                                .anyMatch(one -> one.verdict() == Verdict.NONE
                                        || one.reason().equals(reason)));
        return Stream.concat(pool.problems().stream(), cutShort ? Stream.of(reason) : Stream.empty())
                .toList();
    }

    /** Empty if the run was stopped before the case's turn. */
    private Optional<CaseResult> runOnAny(TestCase testCase, Standings standings) {
        List<Client> able = pool.able(testCase);
        List<Client> working =
                able.stream().filter(client -> client.fault().isEmpty()).toList();
        Client client = pool.take(working.isEmpty() ? able : working);
        try {
            if (client.target().manyAtOnce() && schedule.mostAtOnce() > 1) {
                pace.await(() -> stopped.get() != null);
            }
            if (stopped.get() != null) {
                return Optional.empty();
            }
            CaseResult result = client.fault()
                    .map(fault -> Engine.notRun(testCase, Verdict.ERROR, fault))
                    .orElseGet(() -> runOn(client, client.own(testCase)));
            if (schedule.failFast() && standings.weigh(result) != Verdict.PASS) {
                stop(FAILED_FAST);
            }
            return Optional.of(
                    pool.several() && result.client() == null
                            ? result.withClient(new ClientLog(client.name(), ""))
                            : result);
        } finally {
            pool.giveBack(client);
        }
    }

    /** Runs one case on the calling thread, on the first client. */
    public CaseResult runOne(TestCase testCase) {
        Client client = pool.clients().get(0);
        return runOn(client, client.own(testCase));
    }

    private CaseResult runOn(Client client, TestCase testCase) {
        Target.Lease lease;
        try {
            lease = client.target().lease(testCase);
        } catch (IOException | RuntimeException e) {
            return Engine.notRun(testCase, Verdict.ERROR, String.valueOf(e.getMessage()));
        }
        try {
            return runOn(client, lease, testCase);
        } catch (RuntimeException | Error e) {
            // TestNG would swallow it, and the case would read as never started.
            return Engine.notRun(testCase, Verdict.ERROR, "A fault in mcptt-ss: " + e);
        } finally {
            lease.release().run();
        }
    }

    private CaseResult runOn(Client client, Target.Lease lease, TestCase testCase) {
        listener.caseBegan(testCase, lease.wire().local());
        Timeline timeline = Timeline.real();
        LivePorts ports = new LivePorts(lease.wire(), lease.tester(), timeline);
        Setup setup = new Setup(lease.profile(), options.strict(), options.timeScale(), client.leftovers());
        Engine engine = new Engine(testCase, setup, ports, timeline, listener);
        running.add(ports);
        try {
            String reason = stopped.get();
            if (reason != null) {
                ports.interrupt(reason);
            }
            CaseResult result = engine.run();
            client.leave(engine.leftovers());
            return client.target().reviewed(result);
        } finally {
            running.remove(ports);
        }
    }

    /** Ends the running cases as INCONC and starts no more. May be called from any thread. */
    public void interrupt() {
        stop(INTERRUPTED);
    }

    private void stop(String reason) {
        if (stopped.compareAndSet(null, reason)) {
            running.forEach(ports -> ports.interrupt(reason));
        }
    }
}
