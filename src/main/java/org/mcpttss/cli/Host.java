package org.mcpttss.cli;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.mcpttss.report.ConsoleReport;

/**
 * What a command gets from the process that it runs in.
 *
 * @param home the folder that holds testcases/ and profiles/; it may be read-only
 * @param terminal whether standard output is one
 * @param keyboard whether standard input is one
 * @param onInterrupt takes what a signal should do in place of ending the process at once
 */
record Host(
        Path home,
        Map<String, String> environment,
        InputStream in,
        PrintStream out,
        PrintStream err,
        boolean terminal,
        boolean keyboard,
        Consumer<Runnable> onInterrupt) {

    /** Where runs go by default: into a checkout's own reports/, else into one in the caller's folder. */
    Path reports() {
        Path own = home.resolve("reports");
        return Files.isDirectory(own) && Files.isWritable(own)
                ? own
                : Path.of("reports").toAbsolutePath();
    }

    boolean animated() {
        return terminal && !"dumb".equals(environment.get("TERM"));
    }

    ConsoleReport console() {
        return new ConsoleReport(
                animated() && environment.getOrDefault("NO_COLOR", "").isEmpty());
    }

    /** A path as the caller would type it. */
    static String shown(Path path) {
        Path here = Path.of("").toAbsolutePath();
        Path absolute = path.toAbsolutePath().normalize();
        return (absolute.startsWith(here) ? here.relativize(absolute) : absolute).toString();
    }
}
