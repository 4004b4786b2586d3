package org.mcpttss.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.mcpttss.report.HtmlParts;
import org.mcpttss.report.RunFolder;
import org.mcpttss.result.RunResult;

/** The folder of reports, as far as the page may see it. */
final class ReportFiles {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "json", "application/json",
            "xml", "text/plain; charset=utf-8",
            "md", "text/plain; charset=utf-8",
            "pcap", "application/vnd.tcpdump.pcap");
    private static final int RUNS_LISTED = 100;

    /** Larger results are listed without being read. */
    private static final long LARGEST_READ = 30_000_000;

    private final Path root;
    private final Map<Version, Map<String, Object>> summaries = new ConcurrentHashMap<>();

    private record Version(Path page, FileTime written) {}

    record File(Path path, String type) {}

    ReportFiles(Path root) {
        this.root = root;
    }

    /** Only a report's kinds of file, and only if it is still inside once links are followed. */
    File find(String name) {
        String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
        try {
            Path real = root.resolve(name).toRealPath();
            boolean plain =
                    Arrays.stream(name.split("/", -1)).noneMatch(part -> part.isEmpty() || part.startsWith("."));
            if (type != null && plain && real.startsWith(root.toRealPath()) && Files.isRegularFile(real)) {
                return new File(real, type);
            }
        } catch (IOException | InvalidPathException e) {
            throw Refusal.notFound("report");
        }
        throw Refusal.notFound("report");
    }

    /** The runs that commands have left here, newest first. */
    List<Map<String, Object>> runs() throws IOException {
        List<Version> versions = new ArrayList<>();
        try (Stream<Path> folders = Files.list(root)) {
            for (Path page : folders.map(folder -> folder.resolve("index.html"))
                    .filter(Files::isRegularFile)
                    .toList()) {
                versions.add(new Version(page, Files.getLastModifiedTime(page)));
            }
        }
        summaries.keySet().retainAll(new HashSet<>(versions));
        return versions.stream()
                .sorted(Comparator.comparing(Version::written).reversed())
                .limit(RUNS_LISTED)
                .map(version -> summaries.computeIfAbsent(version, ReportFiles::summary))
                .toList();
    }

    private static Map<String, Object> summary(Version version) {
        Path folder = version.page().resolveSibling("");
        Map<String, Object> json = new HashMap<>(Map.of(
                "name", folder.getFileName(), "started", version.written().toInstant(), "text", ""));
        try {
            if (Files.size(folder.resolve("results.json")) <= LARGEST_READ) {
                RunResult run = RunFolder.read(folder);
                json.put("verdict", run.outcome());
                json.put("started", run.run().started());
                json.put("text", run.run().profile() + ": " + HtmlParts.counts(run));
            }
        } catch (IOException e) {
            json.put("text", "Its results cannot be read.");
        }
        return json;
    }
}
