package org.mcpttss.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.mcpttss.input.Position;
import org.mcpttss.report.RunFolder;
import org.mcpttss.report.Visible;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Verdict;

/** The last thing that a command with verdicts does. */
final class Reports {
    private Reports() {}

    /** Writes the reports, prints the summary, and gives the exit code. A run with no report has not passed. */
    static Exit finish(RunFolder folder, RunResult result, Host host) {
        try {
            host.out().println(host.console().summary(result, Host.shown(folder.finish(result))));
            return Exit.of(result.outcome());
        } catch (IOException e) {
            host.err().println("ERROR  " + Visible.text(cannotWrite(folder, e)));
            return result.outcome() == Verdict.FAIL ? Exit.FAILED : Exit.UNDECIDED;
        }
    }

    /** The results in a folder that the user named. */
    static RunResult read(Path folder) {
        try {
            return RunFolder.read(folder);
        } catch (IOException e) {
            // The reader's own messages name the file.
            Position at = e instanceof FileSystemException ? Position.of(folder.toString()) : Arguments.PROGRAM;
            throw at.error(Failures.describe(e));
        }
    }

    static String cannotWrite(RunFolder folder, IOException e) {
        return "The results could not be written to " + Host.shown(folder.path()) + ": " + Failures.describe(e) + ".";
    }
}
