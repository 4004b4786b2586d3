package org.mcpttss.report;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Verdict;

/** A run's folder: its results, kept on disk as the run goes on, and the reports drawn from them. Thread-safe. */
public final class RunFolder {
    /** So many cases, the worst first, get a pcap and an Allure result. */
    static final int CASES_WITH_FILES = 1000;

    private static final String RESULTS = "results.json";
    private static final String PAGE = "index.html";
    private static final String JUNIT = "junit.xml";
    private static final String SUMMARY = "summary.md";
    private static final String ALLURE = "allure-results";

    private final Path path;
    private final Journal journal;
    private final IdentityHashMap<CaseResult, String> savedPcaps = new IdentityHashMap<>();
    private boolean claimed;
    private boolean finished;

    private RunFolder(Path path) {
        this.path = path;
        this.journal = new Journal(path);
    }

    /** A new folder after the highest of run-0001, run-0002 and so on. Several processes may call this at once. */
    public static RunFolder createUnder(Path parent) throws IOException {
        createFolder(parent);
        long number;
        try (Stream<Path> entries = Files.list(parent)) {
            number = entries.map(entry -> entry.getFileName().toString())
                    .filter(name -> name.matches("run-\\d{1,15}"))
                    .mapToLong(name -> Long.parseLong(name.substring("run-".length())))
                    .max()
                    .orElse(0);
        }
        number++;
        while (true) {
            try {
                return new RunFolder(
                        Files.createDirectory(parent.resolve(String.format(Locale.ROOT, "run-%04d", number))));
            } catch (FileAlreadyExistsException taken) {
                number++;
            }
        }
    }

    /**
     * This very folder, made if it is missing.
     *
     * @throws FileAlreadyExistsException if it holds a run, or any file that a run would replace
     */
    public static RunFolder createAt(Path dir) throws IOException {
        createFolder(dir);
        refuseIfItHolds(dir, RESULTS, Journal.FOLDER, PAGE, JUNIT, SUMMARY, ALLURE);
        return new RunFolder(dir);
    }

    private static void createFolder(Path dir) throws IOException {
        if (Files.isDirectory(dir)) {
            return;
        }
        try {
            Files.createDirectories(dir);
        } catch (FileAlreadyExistsException e) {
            throw new IOException("cannot create the folder " + dir + ": " + e.getFile() + " is a file", e);
        } catch (IOException e) {
            throw new IOException("cannot create the folder " + dir + ": " + AtomicFile.cause(e), e);
        }
    }

    private static void refuseIfItHolds(Path dir, String... names) throws FileAlreadyExistsException {
        for (String name : names) {
            if (Files.exists(dir.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new FileAlreadyExistsException(
                        dir.toString(), null, "already holds a run (" + name + "), which is never overwritten");
            }
        }
    }

    public Path path() {
        return path;
    }

    /** Records the plan, so that a killed run still shows what it did not get to. */
    public synchronized void begin(RunResult planned) throws IOException {
        claim();
        journal.plan(planned);
    }

    /** Puts an ended case and its pcap on disk. After {@link #finish} the run is closed, and this does nothing. */
    public synchronized void save(CaseResult result) throws IOException {
        if (finished) {
            return;
        }
        claim();
        journal.add(result);
        PcapFiles.place(path, result).ifPresent(name -> savedPcaps.put(result, name));
    }

    /** Writes the results and every report, and returns the page. Needs neither {@link #begin} nor {@link #save}. */
    public synchronized Path finish(RunResult result) throws IOException {
        claim();
        AtomicFile.write(path.resolve(RESULTS), out -> ResultsJson.write(result, out));
        finished = true;
        journal.delete();
        return draw(result);
    }

    /** Two processes that were given one folder both pass {@link #createAt}; only one gets past here. */
    private void claim() throws IOException {
        if (claimed) {
            return;
        }
        try {
            journal.claim();
        } catch (FileAlreadyExistsException e) {
            throw new FileAlreadyExistsException(path.toString(), null, "another run is writing to this folder");
        } catch (IOException e) {
            throw new IOException("cannot write to " + path + ": " + AtomicFile.cause(e), e);
        }
        try {
            refuseIfItHolds(path, RESULTS);
        } catch (FileAlreadyExistsException e) {
            journal.delete();
            throw e;
        }
        claimed = true;
    }

    private Path draw(RunResult result) throws IOException {
        List<Attempt> attempts = Attempt.of(result.cases());
        List<Attempt> ranked = Attempt.worstFirst(attempts);
        List<Attempt> withFiles = ranked.stream()
                // Of a large capture's passing calls only the verdicts are kept.
                .filter(attempt -> attempt.result().verdict() != Verdict.PASS
                        || !attempt.result().steps().isEmpty()
                        || ranked.size() <= CASES_WITH_FILES)
                .limit(CASES_WITH_FILES)
                .toList();
        Map<String, String> pcaps = new HashMap<>();
        // First attempts first, so that they get the plain names.
        for (Attempt attempt : withFiles.stream()
                .sorted(Comparator.comparingInt(Attempt::number))
                .toList()) {
            Optional<String> saved = Optional.ofNullable(savedPcaps.get(attempt.result()))
                    .filter(name -> Files.exists(path.resolve(name)));
            Optional<String> name = saved.isPresent() ? saved : PcapFiles.place(path, attempt.result());
            name.ifPresent(file -> pcaps.put(attempt.anchor(), file));
        }
        Path page = path.resolve(PAGE);
        sideBySide(
                () -> {
                    AtomicFile.write(page, out -> HtmlReport.write(result, ranked, pcaps, out));
                    AllureReport.write(result, withFiles, pcaps, path.resolve(ALLURE));
                },
                () -> {
                    AtomicFile.write(path.resolve(JUNIT), out -> JUnitReport.write(result, attempts, out));
                    AtomicFile.write(path.resolve(SUMMARY), out -> MarkdownReport.write(result, ranked, out));
                });
        return page;
    }

    private interface Drawing {
        void run() throws IOException;
    }

    /** Both have ended when this returns or throws. */
    private static void sideBySide(Drawing own, Drawing other) throws IOException {
        CompletableFuture<Optional<IOException>> failure = CompletableFuture.supplyAsync(
                () -> {
                    try {
                        other.run();
                        return Optional.empty();
                    } catch (IOException e) {
                        return Optional.of(e);
                    }
                },
                task -> new Thread(task, "reports").start());
        Optional<IOException> others;
        try {
            own.run();
        } finally {
            others = failure.join();
        }
        if (others.isPresent()) {
            throw others.get();
        }
    }

    /**
     * The results of a finished or a killed run.
     *
     * @throws IOException with file, line and cause, if a file is damaged or has a newer format
     */
    public static RunResult read(Path dir) throws IOException {
        Journal journal = new Journal(dir);
        if (journal.hasPlan()) {
            return journal.read();
        }
        if (!Files.isRegularFile(dir.resolve(RESULTS))) {
            String cause = Files.isDirectory(dir) ? "it has no " + RESULTS : "there is no such folder";
            throw new IOException(dir + " is not a run's folder: " + cause);
        }
        return ResultsJson.readRun(dir.resolve(RESULTS));
    }

    /** Draws the reports again and returns the page. The results that they are drawn from stay as they are. */
    public static Path rebuild(Path dir) throws IOException {
        RunFolder folder = new RunFolder(dir);
        boolean unfinished = folder.journal.hasPlan();
        RunResult result = read(dir);
        if (unfinished) {
            // The journal stays, and keeps precedence: the run may still be adding to it.
            AtomicFile.write(dir.resolve(RESULTS), out -> ResultsJson.write(result, out));
        }
        return folder.draw(result);
    }

    /** Writes the results and every report over those in a folder that the caller owns, and returns the page. */
    public static Path publish(Path dir, RunResult result) throws IOException {
        createFolder(dir);
        AtomicFile.write(dir.resolve(RESULTS), out -> ResultsJson.write(result, out));
        return new RunFolder(dir).draw(result);
    }

    /** One run with every attempt of every case, and everything that lessens the worth of any of the runs. */
    public static RunResult merge(List<RunResult> runs) {
        return Merge.of(runs);
    }

    /** Loads what {@link #finish} needs, and writes nothing. Any thread may call it. */
    public static void warmUp() {
        WarmUp.run();
    }
}
