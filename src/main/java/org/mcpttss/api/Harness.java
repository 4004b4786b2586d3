package org.mcpttss.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.report.RunFolder;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Verdict;
import org.mcpttss.suite.BuiltInUe;
import org.mcpttss.suite.Home;
import org.mcpttss.suite.Suite;
import org.mcpttss.suite.Target;
import org.mcpttss.testcase.Catalogue;
import org.mcpttss.testcase.TestCase;

/**
 * The SS for one client, open for as many cases as its caller runs.
 *
 * <pre>{@code
 * try (Harness harness = Harness.forProfile(Path.of("phone.yaml")).user(action -> phone.perform(action)).open()) {
 *     assertThatCase(harness.run("6.2.12")).passed();
 * }
 * }</pre>
 */
public final class Harness implements AutoCloseable {
    private final Home home;
    private final Catalogue catalogue;
    private final Target target;
    private final Suite suite;
    private final @Nullable RunFolder reports;
    private final List<RunResult> runs = new ArrayList<>();
    private boolean closed;

    Harness(Home home, Catalogue catalogue, Target target, Suite.Options options, @Nullable RunFolder reports) {
        this.home = home;
        this.catalogue = catalogue;
        this.target = target;
        this.suite = new Suite(target, target.profile(), options, Suite.Listener.NONE);
        this.reports = reports;
    }

    /** For the client that a profile describes. */
    public static HarnessBuilder forProfile(Path file) {
        return new HarnessBuilder(settings -> ProfileLoader.load(file, settings, System.getenv()), false);
    }

    /** For a client whose profile is the defaults, and what {@link HarnessBuilder#set} changes. */
    public static HarnessBuilder forClient(String name) {
        return new HarnessBuilder(settings -> ProfileLoader.defaults(name, settings, System.getenv()), false);
    }

    /** For the built-in reference UE. */
    public static HarnessBuilder forReferenceUe() {
        return new HarnessBuilder(settings -> BuiltInUe.profile(settings, System.getenv()), true);
    }

    /** The ids of the cases that these ids and globs select and the client's capabilities allow; of all if none is given. */
    public synchronized List<String> cases(String... selectors) {
        return suite.plan(plan(List.of(selectors))).cases().stream()
                .filter(unrun -> unrun.verdict() != Verdict.SKIPPED)
                .map(CaseResult::id)
                .toList();
    }

    private List<TestCase> plan(List<String> selectors) {
        if (closed) {
            throw new IllegalStateException("the harness is closed");
        }
        return catalogue.plan(catalogue.select(selectors), target.profile());
    }

    /** Where the client reaches the SS over UDP and TCP. With {@code ss.sip-port} 0 it is known only now. */
    public synchronized InetSocketAddress sipAddress() {
        if (target.manyAtOnce()) {
            throw new IllegalStateException("the reference UE gets an SS of its own for each case");
        }
        try {
            Target.Lease lease = target.lease();
            lease.release().run();
            return lease.wire().local().socketAddress();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Runs one case, by its id or its file, and returns whatever its verdict. Callers on several threads take turns.
     *
     * @throws InputException if there is no such case, or its file has a mistake
     */
    public synchronized CaseResult run(String selector) {
        List<TestCase> cases = plan(List.of(selector));
        if (cases.size() > 1) {
            throw new IllegalArgumentException(
                    selector + " selects " + cases.size() + " cases; run each of cases(\"" + selector + "\")");
        }
        RunResult planned = suite.plan(cases);
        CaseResult unrun = planned.cases().get(0);
        CaseResult result = unrun.verdict() == Verdict.SKIPPED ? unrun : suite.runOne(cases.get(0));
        if (reports != null) {
            runs.add(new RunResult(planned.run().ended(result.durationMillis(), List.of()), List.of(result)));
        }
        return result;
    }

    /** Frees the ports, ends a client that the profile started, and writes the reports if they were asked for. */
    @Override
    public synchronized void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try (home;
                target) {
            if (reports != null && !runs.isEmpty()) {
                reports.finish(RunFolder.merge(runs));
            }
        }
    }
}
