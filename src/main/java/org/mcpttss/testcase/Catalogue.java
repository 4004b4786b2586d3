package org.mcpttss.testcase;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.InputException;
import org.mcpttss.input.Position;
import org.mcpttss.input.Problem;
import org.mcpttss.profile.Profile;

/** The cases in one folder, and the defaults that they share. */
public final class Catalogue {
    private static final String COMMON = "common";
    private static final int FILES_FOR_A_THREAD = 20;
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");
    private static final Pattern YAML = Pattern.compile("(?i)[^.].*\\.ya?ml");
    private static final Pattern GLOB_PIECE = Pattern.compile("\\*+|\\[(\\w(-\\w)?){1,40}]|.");

    private final Path folder;
    private final Common common;
    private @Nullable List<CaseFile> all;

    /**
     * Opens a folder of cases.
     *
     * @param builtIn the harness's own, whose defaults serve where the folder has none of that name
     */
    public Catalogue(Path folder, Path builtIn) {
        if (!Files.isDirectory(folder)) {
            throw Position.of(folder.toString()).error("no such folder");
        }
        this.folder = folder;
        this.common = new Common(Stream.of(folder, builtIn)
                .map(root -> root.resolve(COMMON))
                .distinct()
                .toList());
    }

    /** The folder of cases that a file under some {@code common} folder serves. */
    public static Optional<Path> ownerOfShared(Path file) {
        Path folder = absolute(file).getParent();
        if (folder != null
                && Stream.of("messages", "procedures", "upper-tester").anyMatch(folder::endsWith)) {
            folder = folder.getParent();
        }
        return folder != null && folder.endsWith(COMMON) ? Optional.ofNullable(folder.getParent()) : Optional.empty();
    }

    /**
     * The default tables by kind of message.
     *
     * @param unknown the profile's values that are mere defaults, so that any value passes for them
     */
    public DefaultTables defaults(Profile profile, Set<String> unknown) {
        return new DefaultTables(common, profile, unknown);
    }

    /** Those of every {@code common} folder that serves these cases. */
    public List<Path> sharedFiles() {
        return common.paths();
    }

    public List<Path> files() {
        return yamlFiles(folder).stream()
                .filter(path -> !path.startsWith(folder.resolve(COMMON)))
                .toList();
    }

    /** In the order of their ids, with numbers by size. */
    public List<CaseFile> all() {
        if (all == null) {
            Map<String, CaseFile> byId = new HashMap<>();
            for (CaseFile file : eachAtOnce(files(), CaseFile::read)) {
                CaseFile twin = byId.put(file.id(), file);
                if (twin != null) {
                    throw file.source()
                            .require("id")
                            .position()
                            .error("the id \"" + file.id() + "\" is already that of "
                                    + twin.source().position().file());
                }
            }
            if (byId.isEmpty()) {
                throw Position.of(folder.toString()).error("no test case (*.yaml) in this folder");
            }
            all = byId.values().stream()
                    .map(file -> Map.entry(sortKey(file.id()), file))
                    .sorted(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue)
                    .toList();
        }
        return all;
    }

    private static String sortKey(String id) {
        return DIGITS.matcher(id)
                .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
    }

    /** The cases that ids, globs and file names select, each once; all if there is no selector. */
    public List<CaseFile> select(List<String> selectors) {
        Map<String, CaseFile> chosen = new LinkedHashMap<>();
        for (CaseFile file : selectors.isEmpty()
                ? all()
                : selectors.stream().flatMap(one -> select(one).stream()).toList()) {
            CaseFile twin = chosen.putIfAbsent(file.id(), file);
            if (twin != null && !absolute(twin.path()).equals(absolute(file.path()))) {
                throw file.source()
                        .require("id")
                        .position()
                        .error("another selected file has the id \"" + file.id() + "\"");
            }
        }
        return List.copyOf(chosen.values());
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private List<CaseFile> select(String selector) {
        if (selector.matches("(?i).*\\.ya?ml") || (selector.contains("/") && new File(selector).isFile())) {
            return List.of(CaseFile.read(Path.of(selector)));
        }
        // Reading one file instead of all keeps a single case quick to start.
        String name = selector.substring(selector.lastIndexOf('/') + 1);
        List<CaseFile> named = files().stream()
                .filter(path -> baseName(path).equals(name))
                .map(CaseFile::read)
                .filter(file -> file.id().equals(selector))
                .toList();
        if (named.size() == 1) {
            return named;
        }
        Pattern glob = glob(selector);
        List<CaseFile> found = all().stream()
                .filter(file -> glob.matcher(file.id()).matches()
                        || glob.matcher(pathOf(file)).matches())
                .toList();
        if (found.isEmpty()) {
            throw Position.of("mcptt-ss")
                    .unknown("case", selector, all().stream().map(CaseFile::id).toList());
        }
        return found;
    }

    /** A star also crosses slashes; ? and [1-4] are one character. */
    private static Pattern glob(String selector) {
        return Pattern.compile(GLOB_PIECE.matcher(selector).replaceAll(piece -> {
            String text = piece.group();
            boolean descending = Pattern.compile("(.)-(.)")
                    .matcher(text)
                    .results()
                    .anyMatch(range -> range.group(1).compareTo(range.group(2)) > 0);
            String regex = text.startsWith("*")
                    ? ".*"
                    : text.equals("?") ? "." : text.length() > 2 && !descending ? text : Pattern.quote(text);
            return java.util.regex.Matcher.quoteReplacement(regex);
        }));
    }

    /** So that {@code private-call/*} also finds the numbered cases in that folder. */
    private String pathOf(CaseFile file) {
        return folder.relativize(file.path())
                .toString()
                .replace(File.separatorChar, '/')
                .replaceFirst("\\.[^.]*$", "");
    }

    /** Reads the steps and tables of each case, and reports the mistakes of all of them at once. */
    public List<TestCase> plan(List<CaseFile> files, Profile profile) {
        checkCapabilities(profile, files);
        return eachAtOnce(files, new CaseReader(common, profile)::read);
    }

    /** A misspelt capability would count as supported, and its cases would run. */
    public void checkCapabilities(Profile profile, List<CaseFile> selected) {
        Capabilities.check(
                profile,
                () -> Stream.concat(
                        Stream.concat(selected.stream(), all().stream()).map(CaseFile::source), common.everyFile()));
    }

    /** Reads every item before it throws, so that one run shows the mistakes of all files. */
    public static <A, B> List<B> each(List<A> items, Function<A, B> reader) {
        List<B> read = new ArrayList<>();
        Set<Problem> problems = new LinkedHashSet<>();
        for (A item : items) {
            try {
                read.add(reader.apply(item));
            } catch (InputException e) {
                problems.addAll(e.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(List.copyOf(problems));
        }
        return read;
    }

    /** As {@link #each}, on every core. */
    private static <A, B> List<B> eachAtOnce(List<A> items, Function<A, B> reader) {
        List<FutureTask<B>> tasks = items.stream()
                .map(item -> new FutureTask<>(() -> reader.apply(item)))
                .toList();
        // A task runs only once, in whichever thread comes to it first.
        Runnable work = () -> tasks.forEach(Runnable::run);
        int helpers = Math.min(Runtime.getRuntime().availableProcessors() - 1, items.size() / FILES_FOR_A_THREAD);
        IntStream.range(0, helpers).forEach(i -> new Thread(work, "reader").start());
        work.run();
        return each(tasks, Catalogue::outcome);
    }

    private static <B> B outcome(Future<B> task) {
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    static List<Path> yamlFiles(Path root) {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path ->
                            YAML.matcher(String.valueOf(path.getFileName())).matches())
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw Position.of(root.toString()).error("cannot be read: " + e.getMessage());
        }
    }

    static String baseName(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
