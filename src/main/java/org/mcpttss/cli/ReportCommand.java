package org.mcpttss.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mcpttss.report.RunFolder;
import org.mcpttss.report.Shards;
import org.mcpttss.report.Visible;
import org.mcpttss.result.KnownFailure;
import org.mcpttss.result.RunResult;
import org.mcpttss.testcase.Catalogue;

/** Draws the reports again from the results in one or more folders. */
final class ReportCommand implements Command {

    @Override
    public Usage usage() {
        return new Usage(
                "report",
                "DIR...",
                "rebuilds the reports of one run, or merges several",
                List.of(Flag.OUT, Flag.BASELINE));
    }

    @Override
    public String notes() {
        return "\nIts exit code is that of the verdicts, as for run. It is never 0 while a shard is missing.\n";
    }

    @Override
    public Exit run(Arguments arguments, Host host) {
        List<Path> folders = arguments.operands().stream().map(Path::of).toList();
        if (folders.isEmpty()) {
            throw Arguments.PROGRAM.error("report takes the folder of a run, such as: report reports/run-0001");
        }
        Optional<List<KnownFailure>> baseline = arguments.baseline();
        RunResult merged = RunFolder.merge(Catalogue.each(folders, Reports::read));
        RunResult whole = merged.withProblems(Shards.missing(merged.run().shards()));
        if (folders.size() > 1 || arguments.has(Flag.OUT) || baseline.isPresent()) {
            RunResult weighed = baseline.map(known -> whole.with(whole.run().against(known)))
                    .orElse(whole);
            return Reports.finish(arguments.newFolder(), weighed, host);
        }
        try {
            host.out().println(host.console().summary(whole, Host.shown(RunFolder.rebuild(folders.get(0)))));
            return Exit.of(whole.outcome());
        } catch (IOException e) {
            host.err()
                    .println("ERROR  "
                            + Visible.text("The reports could not be written to " + folders.get(0) + ": "
                                    + Failures.describe(e) + "."));
            return Exit.UNDECIDED;
        }
    }
}
