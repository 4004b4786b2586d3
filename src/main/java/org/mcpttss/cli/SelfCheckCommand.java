package org.mcpttss.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpttss.profile.Profile;
import org.mcpttss.referenceue.Habit;
import org.mcpttss.referenceue.ReferenceUe;
import org.mcpttss.report.Visible;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Verdict;
import org.mcpttss.selfcheck.SelfCheck;
import org.mcpttss.selfcheck.Tally;
import org.mcpttss.suite.BuiltInUe;
import org.mcpttss.suite.ProfileUe;
import org.mcpttss.suite.Suite;
import org.mcpttss.suite.Target;
import org.mcpttss.testcase.Catalogue;
import org.mcpttss.testcase.TestCase;

/** Shows that each check of some cases can fail, and that legal changes pass. */
final class SelfCheckCommand implements Command {
    /** Nothing is learnt from the waits, and the recording says how long they were. */
    private static final double TIME_SCALE = 0.2;

    @Override
    public Usage usage() {
        return new Usage(
                "selfcheck",
                "[CASE...]",
                "shows that each check can fail, and that legal changes pass",
                List.of(Flag.PROFILE, Flag.SET, Flag.TESTCASES, Flag.TIME_SCALE, Flag.VERBOSE));
    }

    @Override
    public String notes() {
        return """

                It records a passing run of each case, and replays it in virtual time with one change after another.
                Exit code: 0 all is shown; 1 a check cannot fail, or a change had the wrong effect; 3 no passing run.
                """;
    }

    @Override
    public Exit run(Arguments arguments, Host host) {
        Profile profile = arguments.profile();
        Catalogue catalogue = arguments.catalogue();
        List<TestCase> cases = catalogue.plan(catalogue.select(arguments.operands()), profile);
        Suite.Options options =
                new Suite.Options(false, arguments.has(Flag.TIME_SCALE) ? arguments.timeScale() : TIME_SCALE);
        host.out().println("Recording " + cases.size() + (cases.size() == 1 ? " case..." : " cases..."));
        List<RunResult> runs = record(cases, profile, options, arguments, host);

        long began = System.nanoTime();
        List<Tally> tallies = IntStream.range(0, cases.size())
                .parallel()
                .filter(i -> runs.get(0).cases().get(i).verdict() == Verdict.PASS)
                .mapToObj(i -> {
                    SelfCheck check = new SelfCheck(cases.get(i)).keysOf(profile);
                    runs.stream()
                            .map(run -> run.cases().get(i))
                            .filter(run -> run.verdict() == Verdict.PASS)
                            .forEach(run -> check.with(run));
                    return check.tally();
                })
                .toList();
        double seconds = (System.nanoTime() - began) / 1e9;

        tallies.forEach(tally -> print(tally, arguments.has(Flag.VERBOSE), host));
        List<CaseResult> unrecorded = runs.get(0).cases().stream()
                .filter(run -> run.verdict() != Verdict.PASS && run.verdict() != Verdict.SKIPPED)
                .toList();
        unrecorded.forEach(run -> host.out()
                .println(Visible.text("NO RUN  " + run.id() + "  needs a passing run, but it is " + run.verdict()
                        + (run.step() == null ? "" : " at step " + run.step()) + ": " + run.reason())));
        host.out().println(summary(tallies, seconds));
        if (!tallies.stream().allMatch(Tally::isClean)) {
            return Exit.FAILED;
        }
        return unrecorded.isEmpty() && !tallies.isEmpty() ? Exit.PASSED : Exit.UNDECIDED;
    }

    /** The built-in client runs a second time, over TCP and with all its habits, to reach other rows and branches. */
    private static List<RunResult> record(
            List<TestCase> cases, Profile profile, Suite.Options options, Arguments arguments, Host host) {
        if (arguments.has(Flag.PROFILE)) {
            try (Progress progress = new Progress(host, cases.size(), true);
                    Target target = ProfileUe.of(profile, () -> RunCommand.operator(host, progress))) {
                return List.of(new Suite(target, profile, options, Suite.Listener.NONE).run(cases));
            }
        }
        ReferenceUe.warmUp();
        Profile overTcp = BuiltInUe.profile(
                Stream.concat(arguments.all(Flag.SET).stream(), Stream.of("ue.transport=tcp", "ss.sip-port=0"))
                        .toList(),
                host.environment());
        CompletableFuture<RunResult> second = CompletableFuture.supplyAsync(
                () -> new Suite(
                                new BuiltInUe(overTcp, Set.of(), EnumSet.allOf(Habit.class)),
                                overTcp,
                                options,
                                Suite.Listener.NONE)
                        .run(cases),
                task -> new Thread(task, "second-recording").start());
        return List.of(
                new Suite(new BuiltInUe(profile, Set.of(), Set.of()), profile, options, Suite.Listener.NONE).run(cases),
                second.join());
    }

    private static void print(Tally tally, boolean verbose, Host host) {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "%-6s  %s  %d checks tripped by %d changes; %d legal changes",
                tally.isClean() ? "OK" : "FAULT",
                tally.caseId(),
                tally.provedChecks(),
                tally.breakingChanges(),
                tally.legalChanges()));
        tally.untrippable().forEach(check -> lines.add("  nothing could trip: " + check));
        tally.faults().forEach(fault -> lines.add("  " + fault));
        if (verbose) {
            tally.notExercised().forEach(check -> lines.add("  not exercised: " + check));
        }
        lines.forEach(line -> host.out().println(Visible.text(line)));
    }

    private static String summary(List<Tally> tallies, double seconds) {
        Function<java.util.function.ToIntFunction<Tally>, Integer> sum =
                count -> tallies.stream().mapToInt(count).sum();
        int breaking = sum.apply(Tally::breakingChanges);
        int legal = sum.apply(Tally::legalChanges);
        return String.format(
                Locale.ROOT,
                """
                %d checks tripped, %d that nothing could trip, %d changes with the wrong effect.
                %d checks were not exercised: their branch or their row did not apply (--verbose names them).
                %d replays (%d breaking, %d legal) in %.1f s: %.0f a second.""",
                sum.apply(Tally::provedChecks),
                sum.apply(tally -> tally.untrippable().size()),
                sum.apply(tally -> tally.faults().size()),
                sum.apply(tally -> tally.notExercised().size()),
                breaking + legal,
                breaking,
                legal,
                seconds,
                (breaking + legal) / seconds);
    }
}
