package org.mcpttss.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.mcpttss.input.Position;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.referenceue.Fault;
import org.mcpttss.referenceue.Habit;
import org.mcpttss.report.RunFolder;
import org.mcpttss.result.KnownFailure;
import org.mcpttss.suite.Baseline;
import org.mcpttss.suite.BuiltInUe;
import org.mcpttss.testcase.Catalogue;

/** A parsed command line, and the things that several commands make from it. */
final class Arguments {
    static final Position PROGRAM = Position.of("mcptt-ss");

    private final CommandLine line;
    private final Host host;

    Arguments(Command.Usage usage, List<String> words, Host host) {
        this.host = host;
        Options options = new Options().addOption(Flag.HELP.option());
        usage.flags().forEach(flag -> options.addOption(flag.option()));
        try {
            line = DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, words.toArray(String[]::new));
        } catch (UnrecognizedOptionException e) {
            throw PROGRAM.unknown(
                    "option of " + usage.name(),
                    e.getOption(),
                    usage.flags().stream().map(flag -> "--" + flag.word()).toList());
        } catch (MissingArgumentException e) {
            throw PROGRAM.error("--" + e.getOption().getLongOpt() + " needs a value");
        } catch (org.apache.commons.cli.ParseException e) {
            throw PROGRAM.error(String.valueOf(e.getMessage()));
        }
    }

    List<String> operands() {
        return line.getArgList();
    }

    boolean has(Flag flag) {
        return line.hasOption(flag.word());
    }

    List<String> all(Flag flag) {
        return has(flag) ? List.of(line.getOptionValues(flag.word())) : List.of();
    }

    Optional<String> one(Flag flag) {
        if (all(flag).size() > 1) {
            throw PROGRAM.error("--" + flag.word() + " is given twice");
        }
        if (all(flag).contains("")) {
            throw PROGRAM.error("--" + flag.word() + " needs a value");
        }
        return all(flag).stream().findFirst();
    }

    /** A whole number within these bounds. */
    Optional<Integer> number(Flag flag, int least, int most) {
        return one(flag).map(text -> {
            if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
                throw PROGRAM.error("--" + flag.word() + " takes a whole number from " + least + " to " + most
                        + ", not \"" + text + "\"");
            }
            return Integer.parseInt(text);
        });
    }

    Catalogue catalogue() {
        Path builtIn = host.home().resolve("testcases");
        return new Catalogue(one(Flag.TESTCASES).map(Path::of).orElse(builtIn), builtIn);
    }

    /** The one that is named, else that of the built-in reference UE. */
    Profile profile() {
        return one(Flag.PROFILE)
                .map(file -> ProfileLoader.load(Path.of(file), all(Flag.SET), host.environment()))
                .orElseGet(() -> BuiltInUe.profile(all(Flag.SET), host.environment()));
    }

    /**
     * The one that is named, else the default one.
     *
     * @param under settings that those of the command line override
     */
    Profile profile(String defaultName, List<String> under) {
        List<String> settings =
                Stream.concat(under.stream(), all(Flag.SET).stream()).toList();
        return one(Flag.PROFILE)
                .map(file -> ProfileLoader.load(Path.of(file), settings, host.environment()))
                .orElseGet(() -> ProfileLoader.defaults(defaultName, settings, host.environment()));
    }

    BuiltInUe referenceUe(Profile profile) {
        return new BuiltInUe(
                profile,
                named(Flag.FAULT, Fault.all(), Fault::id),
                named(Flag.HABIT, List.of(Habit.values()), Habit::id));
    }

    private <T> Set<T> named(Flag flag, List<T> values, Function<T, String> id) {
        Map<String, T> byId = values.stream().collect(Collectors.toMap(id, value -> value));
        return all(flag).stream()
                .map(name -> Optional.ofNullable(byId.get(name))
                        .orElseThrow(() -> PROGRAM.unknown(flag.word(), name, byId.keySet())))
                .collect(Collectors.toUnmodifiableSet());
    }

    Optional<List<KnownFailure>> baseline() {
        return one(Flag.BASELINE).map(Path::of).map(Baseline::read);
    }

    double timeScale() {
        String text = one(Flag.TIME_SCALE).orElse("1");
        double scale = text.matches("\\d*\\.?\\d+") ? Double.parseDouble(text) : 0;
        if (scale <= 0 || scale > 1) {
            throw PROGRAM.error("--time-scale takes a number above 0 and at most 1, such as 0.2, not \"" + text + "\"");
        }
        return scale;
    }

    /** The folder for a new run's reports. */
    RunFolder newFolder() {
        Path parent = host.reports();
        Optional<Path> out = one(Flag.OUT).map(Path::of);
        try {
            return out.isPresent() ? RunFolder.createAt(out.get()) : RunFolder.createUnder(parent);
        } catch (IOException e) {
            throw Position.of(out.orElse(parent).toString())
                    .error(Failures.describe(e) + "; name another folder with --out");
        }
    }
}
