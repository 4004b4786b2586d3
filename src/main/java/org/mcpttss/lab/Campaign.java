package org.mcpttss.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.input.Position;
import org.mcpttss.report.RunFolder;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Verdict;

/**
 * Every attempt at every case for one client. Each attempt is an ordinary run's folder, so the folders are the whole
 * state. Thread-safe.
 */
final class Campaign {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][\\w.-]{0,59}");
    private static final String FIRST = "main";
    private static final String REPORT = "report";

    private final Path folder;
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    /** Held while the report is drawn or a note is written, so that the page can go on reading. */
    private final Object writing = new Object();

    private volatile boolean drawn;

    /**
     * One attempt.
     *
     * @param key the name of its folder
     * @param verdict NONE if the harness was killed during it
     */
    record Entry(String key, String caseId, Verdict verdict, Instant started, int notes) {
        static Entry of(Path run, CaseResult result) {
            return new Entry(
                    String.valueOf(run.getFileName()),
                    result.id(),
                    result.verdict(),
                    result.started(),
                    result.notes().size());
        }

        Map<String, Object> json() {
            return Map.of("key", key, "verdict", verdict, "started", started, "notes", notes);
        }
    }

    private Campaign(Path folder) {
        this.folder = folder;
    }

    /** Where a profile's campaigns are, so that no client inherits another's verdicts. */
    static Path home(Path reports, String profile) {
        String safe = NAME.matcher(profile).matches()
                ? profile
                : "p" + profile.substring(0, Math.min(40, profile.length())).replaceAll("[^\\w-]", "_") + "-"
                        + UUID.nameUUIDFromBytes(profile.getBytes(UTF_8))
                                .toString()
                                .substring(0, 8);
        return reports.resolve("campaigns").resolve(safe);
    }

    /** The one that was added to last comes first. */
    static List<String> names(Path home) throws IOException {
        return folders(home).stream()
                .sorted(Comparator.comparing((Path path) -> path.toFile().lastModified())
                        .reversed())
                .map(path -> String.valueOf(path.getFileName()))
                .filter(NAME.asMatchPredicate())
                .toList();
    }

    private static List<Path> folders(Path parent) throws IOException {
        if (!Files.isDirectory(parent)) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(parent)) {
            return all.filter(Files::isDirectory).toList();
        }
    }

    /** The named one, which is made if it is new; with no name, the one that was added to last. */
    static Campaign open(Path home, @Nullable String wanted) throws IOException {
        String name = wanted != null ? wanted : names(home).stream().findFirst().orElse(FIRST);
        if (!NAME.matcher(name).matches()) {
            throw Position.of("campaign")
                    .error("a name has at most 60 letters, digits, dots, - or _, and starts with a letter or a digit");
        }
        Campaign campaign = new Campaign(home.resolve(name));
        try {
            Files.createDirectories(campaign.folder);
        } catch (IOException e) {
            throw new IOException("The folder " + campaign.folder + " cannot be created.", e);
        }
        folders(campaign.folder).stream()
                .filter(run -> String.valueOf(run.getFileName()).matches("run-\\d+"))
                .sorted(Comparator.comparing((Path run) -> run.toString().length())
                        .thenComparing(Comparator.naturalOrder()))
                .forEach(campaign::load);
        return campaign;
    }

    private synchronized void load(Path run) {
        try {
            RunFolder.read(run).cases().forEach(result -> entries.add(Entry.of(run, result)));
        } catch (IOException e) {
            // It may have been a failure, so the campaign cannot pass without it.
            problems.add("The attempt " + run.getFileName() + " cannot be read: " + e.getMessage());
        }
    }

    String name() {
        return String.valueOf(folder.getFileName());
    }

    synchronized List<String> problems() {
        return List.copyOf(problems);
    }

    /** The attempts of each case, oldest first. */
    synchronized Map<String, List<Entry>> attempts() {
        return entries.stream().collect(Collectors.groupingBy(Entry::caseId, LinkedHashMap::new, Collectors.toList()));
    }

    /** The folder of a new attempt. It holds the plan, so a kill leaves the case as not run. */
    RunFolder begin(RunResult planned) throws IOException {
        RunFolder run = RunFolder.createUnder(folder);
        run.begin(planned);
        return run;
    }

    /** Returns the attempt's key. */
    String finish(RunFolder run, RunResult result) throws IOException {
        run.finish(result);
        Entry entry = Entry.of(run.path(), result.cases().get(0));
        synchronized (this) {
            entries.add(entry);
        }
        drawn = false;
        return entry.key();
    }

    RunResult read(String key) throws IOException {
        synchronized (this) {
            if (entries.stream().noneMatch(entry -> entry.key().equals(key))) {
                throw Refusal.notFound("attempt");
            }
        }
        return RunFolder.read(folder.resolve(key));
    }

    void note(String key, String text) throws IOException {
        synchronized (writing) {
            RunResult run = read(key);
            CaseResult result = run.cases().get(0);
            if (result.verdict() == Verdict.NONE) {
                throw Refusal.notNow("This attempt never ended, so it has no report to hold a note.");
            }
            CaseResult noted = result.withNotes(
                    Stream.concat(result.notes().stream(), Stream.of(text)).toList());
            RunFolder.publish(folder.resolve(key), new RunResult(run.run(), List.of(noted)));
            synchronized (this) {
                entries.replaceAll(entry -> entry.key().equals(key) ? Entry.of(folder.resolve(key), noted) : entry);
            }
            drawn = false;
        }
    }

    /** Where the page finds this campaign's folder. */
    URI address(Path reports) {
        return URI.create("reports/" + reports.toUri().relativize(folder.toUri()));
    }

    /**
     * Brings the report of the whole campaign up to date, and returns its path inside the campaign's folder.
     *
     * @param planned every case of the catalogue, as not run or skipped
     */
    String report(RunResult planned) throws IOException {
        synchronized (writing) {
            if (!drawn) {
                drawn = true;
                try {
                    draw(planned);
                } catch (IOException e) {
                    drawn = false;
                    throw e;
                }
            }
        }
        return REPORT + "/index.html";
    }

    private void draw(RunResult planned) throws IOException {
        Map<String, CaseResult> latest = new LinkedHashMap<>();
        planned.cases().forEach(result -> latest.put(result.id(), result));
        List<RunResult> runs = new ArrayList<>();
        for (List<Entry> attempts : attempts().values()) {
            RunResult run = read(attempts.get(attempts.size() - 1).key());
            CaseResult result = run.cases().get(0);
            runs.add(run);
            latest.put(result.id(), withHistory(result, attempts));
        }
        RunInfo info = runs.isEmpty() ? planned.run() : RunFolder.merge(runs).run();
        Path report = folder.resolve(REPORT);
        if (Files.isDirectory(report)) {
            // Those of earlier attempts stay in their own folders.
            try (var pcaps = Files.newDirectoryStream(report, "*.pcap")) {
                for (Path pcap : pcaps) {
                    Files.delete(pcap);
                }
            }
        }
        RunFolder.publish(
                report,
                new RunResult(info.declaring(planned.run().capabilities()), List.copyOf(latest.values()))
                        .withProblems(problems()));
    }

    /** A pass at the third try must not read like one at the first. */
    private CaseResult withHistory(CaseResult result, List<Entry> attempts) throws IOException {
        List<Entry> earlier = attempts.subList(0, attempts.size() - 1);
        List<String> notes = new ArrayList<>();
        if (!earlier.isEmpty()) {
            notes.add("This is attempt " + attempts.size() + ". Before it: "
                    + earlier.stream().map(entry -> entry.verdict().name()).collect(Collectors.joining(", ")) + ".");
        }
        for (int i = 0; i < earlier.size(); i++) {
            if (earlier.get(i).notes() > 0) {
                String lead = "On attempt " + (i + 1) + ": ";
                read(earlier.get(i).key()).cases().get(0).notes().forEach(note -> notes.add(lead + note));
            }
        }
        notes.addAll(result.notes());
        return result.withNotes(notes);
    }
}
