package org.mcpttss.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.mcpttss.input.Position;
import org.mcpttss.report.AtomicFile;
import org.mcpttss.report.Visible;
import org.mcpttss.result.KnownFailure;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Standing;
import org.mcpttss.result.Standings;
import org.mcpttss.result.Verdict;
import org.mcpttss.suite.Baseline;

/** Writes the file of known failures from a run. */
final class BaselineCommand implements Command {
    private static final Flag REASON =
            new Flag("reason", "TEXT", "the reason for the new entries; without it, each quotes its finding");

    @Override
    public Usage usage() {
        return new Usage("baseline", "DIR [FILE]", "writes a run's failures as a baseline", List.of(REASON));
    }

    @Override
    public String notes() {
        return """

                Without FILE it prints the baseline. A FILE that exists is brought up to date: reasons stay, mended entries go.
                Exit code: 0 the run would pass with it; 3 it would not, since no entry excuses an ERROR or a flaky case.
                """;
    }

    @Override
    public Exit run(Arguments arguments, Host host) {
        List<String> operands = arguments.operands();
        if (operands.isEmpty() || operands.size() > 2) {
            throw Arguments.PROGRAM.error(
                    "baseline takes the folder of a run and a file, such as: baseline reports/run-0001 known.yaml");
        }
        String reason = arguments.one(REASON).orElse(null);
        if (reason != null && reason.isBlank()) {
            throw Arguments.PROGRAM.error("--reason needs a value");
        }
        RunResult run = Reports.read(Path.of(operands.get(0)));
        Optional<Path> file = operands.stream().skip(1).map(Path::of).findFirst();
        List<KnownFailure> earlier = file.filter(Files::isRegularFile)
                .map(Baseline::read)
                .orElseGet(() -> Objects.requireNonNullElse(run.run().baseline(), List.of()));
        List<KnownFailure> entries = Baseline.after(run, earlier, reason);
        if (file.isPresent()) {
            write(file.get(), Baseline.text(entries));
            long kept = entries.stream().filter(earlier::contains).count();
            host.out()
                    .println(Visible.text(file.get() + ": " + (entries.size() - kept) + " added, " + kept + " kept, "
                            + (earlier.size() - kept) + " removed"));
        } else {
            host.out().print(Baseline.text(entries));
        }
        return unexcused(run.with(run.run().against(entries)), host);
    }

    private static void write(Path file, String text) {
        try {
            AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
        } catch (IOException e) {
            throw Position.of(file.toString()).error(Failures.describe(e));
        }
    }

    private static Exit unexcused(RunResult run, Host host) {
        Standings standings = run.standings();
        run.cases().stream()
                .filter(result -> result.ran() && standings.weigh(result) != Verdict.PASS)
                .map(result -> "No entry can excuse " + result.id() + ": "
                        + (standings.of(result).kind() == Standing.Kind.FLAKY
                                ? "it is flaky."
                                : result.verdict() + ". " + result.reason()))
                .distinct()
                .forEach(line -> host.err().println(Visible.text(line)));
        run.run().problems().forEach(problem -> host.err().println("Incomplete run: " + Visible.text(problem)));
        return run.outcome() == Verdict.PASS ? Exit.PASSED : Exit.UNDECIDED;
    }
}
