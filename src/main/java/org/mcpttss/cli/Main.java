package org.mcpttss.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.input.InputException;
import org.mcpttss.input.Spelling;
import org.mcpttss.suite.Home;
import org.mcpttss.suite.Version;

/** The entry point: picks the command and turns its outcome into an exit code. */
public final class Main {
    /** How long a signal waits for the reports. */
    private static final long WIND_DOWN_SECONDS = 20;

    private static final List<Command> COMMANDS = List.of(
            new RunCommand(),
            new ListCommand(),
            new ShowCommand(),
            new ValidateCommand(),
            new InitCommand(),
            new LabCommand(),
            new UeCommand(),
            new CaCommand(),
            new ReportCommand(),
            new CompareCommand(),
            new BaselineCommand(),
            new JudgeCommand(),
            new SelfCheckCommand());

    private Main() {}

    public static void main(String[] args) {
        CompletableFuture<Integer> code = new CompletableFuture<>();
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        int exit = Exit.UNDECIDED.code;
        try (Home home = Home.find()) {
            Host host = new Host(
                    home.path(),
                    System.getenv(),
                    System.in,
                    new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8),
                    err,
                    attached("terminal"),
                    attached("keyboard"),
                    stop -> Runtime.getRuntime().addShutdownHook(new Thread(() -> windDown(stop, code))));
            exit = run(List.of(args), host);
        } catch (IOException e) {
            err.println("mcptt-ss: cannot unpack the cases into " + System.getProperty("java.io.tmpdir") + ": "
                    + Failures.describe(e) + ". Name another folder with -Djava.io.tmpdir=DIR.");
        } catch (RuntimeException | Error e) {
            // The JVM's own exit code for this would be 1, which means that a case failed.
            err.println("mcptt-ss: a fault of the harness, not of the client:");
            e.printStackTrace(err);
        } finally {
            code.complete(exit);
            System.exit(exit);
        }
    }

    /** The launcher knows of each stream whether it is a terminal. Java alone knows only whether both are. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean attached(String what) {
        if (System.getProperty("mcptt-ss.home") != null) {
            return Boolean.getBoolean("mcptt-ss." + what);
        }
        // Java 22 to 24 give a console even to a pipe.
        int java = Runtime.version().feature();
        return (java < 22 || java > 24) && System.console() != null;
    }

    /** On Ctrl-C or SIGTERM the command finishes its reports, and its own exit code stands. */
    private static void windDown(Runnable stop, CompletableFuture<Integer> code) {
        if (!code.isDone()) {
            stop.run();
            Runtime.getRuntime()
                    .halt(code.completeOnTimeout(Exit.UNDECIDED.code, WIND_DOWN_SECONDS, TimeUnit.SECONDS)
                            .join());
        }
    }

    static int run(List<String> words, Host host) {
        try {
            return dispatch(words, host).code;
        } catch (InputException e) {
            host.err().println(Failures.describe(e));
        } catch (InvalidPathException e) {
            host.err().println(Failures.describe(Arguments.PROGRAM.error("not a valid path: " + e.getInput())));
        }
        return Exit.USAGE.code;
    }

    private static Exit dispatch(List<String> words, Host host) {
        String first = words.isEmpty() ? "" : words.get(0);
        if (first.equals("--version")) {
            host.out().println("mcptt-ss " + Version.get());
            return Exit.PASSED;
        }
        Optional<Command> named = COMMANDS.stream()
                .filter(one -> one.usage().name().equals(first))
                .findFirst();
        Command command = named.orElse(COMMANDS.get(0));
        Arguments arguments =
                new Arguments(command.usage(), words.subList(named.isPresent() ? 1 : 0, words.size()), host);
        if (arguments.has(Flag.HELP) || first.equals("help")) {
            host.out().print(named.isPresent() ? help(command) : overview());
            return Exit.PASSED;
        }
        if (named.isEmpty()
                && first.matches("[a-z]{3,}")
                && arguments.catalogue().files().stream()
                        .noneMatch(file -> file.toString().contains(first))) {
            List<String> names =
                    COMMANDS.stream().map(one -> one.usage().name()).toList();
            if (Spelling.within(2, first, names).isPresent()) {
                throw Arguments.PROGRAM.unknown("command", first, names);
            }
        }
        return command.run(arguments, host);
    }

    private static String overview() {
        StringBuilder text =
                new StringBuilder("mcptt-ss plays the MCPTT server against a client and gives verdicts.\n\n");
        text.append("Usage: run-suite.sh [COMMAND] [options] ...    (run is the default)\n\nCommands:\n");
        for (Command command : COMMANDS) {
            Command.Usage usage = command.usage();
            text.append(String.format("  %-26s %s\n", usage.name() + " " + usage.operands(), usage.summary()));
        }
        return text + "\nOptions of run (COMMAND --help shows those of the others):\n"
                + options(COMMANDS.get(0).usage())
                + String.format("  %-20s %s\n", "--version", "prints the version")
                + "\nExit code: 0 all passed; 1 a case failed; 2 wrong usage or a bad file; 3 INCONC, ERROR or nothing ran.\n";
    }

    private static String help(Command command) {
        Command.Usage usage = command.usage();
        return "Usage: run-suite.sh " + usage.name() + " [options] " + usage.operands() + "\n\nIt " + usage.summary()
                + ".\n\nOptions:\n" + options(usage) + command.notes();
    }

    private static String options(Command.Usage usage) {
        return Stream.concat(usage.flags().stream(), Stream.of(Flag.HELP))
                .map(flag ->
                        String.format("  %-20s %s\n", "--" + flag.word() + " " + flag.argument(), flag.description()))
                .collect(Collectors.joining());
    }
}
