package org.mcpttss.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcpttss.profile.Profile;
import org.mcpttss.report.RunFolder;
import org.mcpttss.report.Visible;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Standings;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.suite.Clients;
import org.mcpttss.suite.ProfileUe;
import org.mcpttss.suite.Schedule;
import org.mcpttss.suite.Suite;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.Catalogue;
import org.mcpttss.testcase.TestCase;
import org.mcpttss.uppertester.ConsoleTester;
import org.mcpttss.uppertester.UpperTester;

/** Runs cases against a live client. */
final class RunCommand implements Command {

    @Override
    public Usage usage() {
        return new Usage(
                "run",
                "[CASE...]",
                "runs cases by id, glob or file; all if none is named",
                Selection.flagsAfter(
                        Flag.PROFILE,
                        Flag.SET,
                        Flag.TESTCASES,
                        Flag.OUT,
                        Flag.STRICT,
                        Flag.TIME_SCALE,
                        Flag.FAULT,
                        Flag.HABIT,
                        Flag.BASELINE,
                        RunPlan.SHARD,
                        RunPlan.REPEAT,
                        RunPlan.FAIL_FAST,
                        RunPlan.JOBS));
    }

    @Override
    public Exit run(Arguments arguments, Host host) {
        boolean builtIn = !arguments.has(Flag.PROFILE);
        if (!builtIn && (arguments.has(Flag.FAULT) || arguments.has(Flag.HABIT))) {
            throw Arguments.PROGRAM.error(
                    "--fault and --habit are for the built-in client, so they do not go with --profile");
        }
        Preheating preheating = new Preheating(host.home().resolve("testcases"), builtIn);
        Profile profile = arguments.profile();
        Progress progress = new Progress(host);
        try (Operator operator = new Operator(profile, host, progress)) {
            return run(arguments, host, profile, preheating, progress, operator);
        } catch (IOException e) {
            host.err().println("ERROR  " + Visible.text(e.getMessage() + " Nothing was run."));
            return Exit.UNDECIDED;
        }
    }

    private static Exit run(
            Arguments arguments,
            Host host,
            Profile profile,
            Preheating preheating,
            Progress progress,
            Operator operator) {
        boolean builtIn = !arguments.has(Flag.PROFILE);
        Suite.Options options = new Suite.Options(arguments.has(Flag.STRICT), arguments.timeScale());
        Catalogue catalogue = arguments.catalogue();
        List<CaseFile> files = Selection.of(arguments, catalogue);
        List<TestCase> selection = catalogue.plan(files, profile);
        Clients clients = builtIn
                ? Clients.of(arguments.referenceUe(profile))
                : clients(profile, own -> catalogue.plan(files, own), operator);
        RunPlan plan = RunPlan.of(arguments, selection, clients::canRun);
        RunFolder folder = arguments.newFolder();

        Schedule schedule = plan.schedule();
        Recorder recorder = new Recorder(
                folder,
                progress,
                preheating,
                new Standings(schedule.baseline()),
                new SignInNotice(progress, clients.all()));
        Suite suite = new Suite(clients.all(), profile, options, schedule, operator.beside(recorder));
        RunResult result;
        try (progress;
                clients) {
            host.onInterrupt().accept(suite::interrupt);
            operator.follow(suite);
            RunResult planned = suite.plan(plan.cases());
            int total = planned.cases().size();
            progress.start(total, total == 1 || schedule.mostAtOnce() == 1 || !clients.sideBySide());
            if (builtIn) {
                // Writing the plan loads the JSON library, and here nobody's work is lost if that fails late.
                recorder.putOff(planned);
            } else {
                folder.begin(planned);
            }
            result = operator.withNotes(suite.run(plan.cases()));
        } catch (IOException e) {
            // Said now, before an operator has spent an hour on results that cannot be kept.
            host.err().println("ERROR  " + Visible.text(Reports.cannotWrite(folder, e)) + " Nothing was run.");
            return Exit.UNDECIDED;
        }
        return Reports.finish(folder, recorder.withProblems(result), host);
    }

    private static Clients clients(Profile profile, Function<Profile, List<TestCase>> planner, Operator operator) {
        if (profile.clients().stream().filter(own -> own.tester().operator()).count() > 1) {
            throw Arguments.PROGRAM.error("the profile has several clients that need an operator, and there is one"
                    + " terminal; give all but one an upper tester of the kind http or exec");
        }
        return Clients.of(profile, planner, own -> operator.watching(ProfileUe.of(own, operator::tester)));
    }

    static UpperTester operator(Host host, Progress progress) {
        return new ConsoleTester(
                new InputStreamReader(host.in(), UTF_8),
                text -> progress.line(Visible.text(text)),
                progress::asking,
                host.keyboard());
    }

    /** Shows the run, and puts each case's result on disk as it ends. */
    private static final class Recorder implements Suite.Listener {
        private final RunFolder folder;
        private final Progress progress;
        private final Preheating preheating;
        private final Standings standings;
        private final SignInNotice notice;
        private final Set<String> problems = new CopyOnWriteArraySet<>();
        private @Nullable RunResult unwrittenPlan;

        Recorder(RunFolder folder, Progress progress, Preheating preheating, Standings standings, SignInNotice notice) {
            this.notice = notice;
            this.standings = standings;
            this.preheating = preheating;
            this.folder = folder;
            this.progress = progress;
        }

        /** Keeps the plan until a case waits or ends. */
        synchronized void putOff(RunResult planned) {
            unwrittenPlan = planned;
        }

        private synchronized void writePlan() {
            try {
                if (unwrittenPlan != null) {
                    folder.begin(unwrittenPlan);
                }
            } catch (IOException e) {
                problems.add(Reports.cannotWrite(folder, e));
            }
            unwrittenPlan = null;
        }

        @Override
        public void caseBegan(TestCase testCase, Endpoint ss) {
            preheating.finish();
            progress.began(testCase, ss);
        }

        @Override
        public void stepEnded(String caseId, StepResult step) {
            notice.stepEnded(caseId, step);
            progress.stepEnded(caseId, step);
        }

        @Override
        public void traced(String caseId, int index, TraceEntry entry) {
            notice.traced(caseId, entry);
        }

        @Override
        public void waiting(String caseId, String step, Duration time) {
            progress.waiting(step, time);
            preheating.waiting(time, this::writePlan);
        }

        @Override
        public void caseEnded(CaseResult result) {
            writePlan();
            try {
                folder.save(result);
            } catch (IOException e) {
                problems.add(Reports.cannotWrite(folder, e));
            }
            progress.ended(result, standings.of(result));
        }

        RunResult withProblems(RunResult result) {
            writePlan();
            return result.withProblems(problems);
        }
    }
}
