package org.mcpttss.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.qameta.allure.AllureResultsWriteException;
import io.qameta.allure.AllureResultsWriter;
import io.qameta.allure.FileSystemResultsWriter;
import io.qameta.allure.model.Attachment;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Parameter;
import io.qameta.allure.model.Stage;
import io.qameta.allure.model.Status;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.TestResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.ClientLog;
import org.mcpttss.result.Packet;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Standing;
import org.mcpttss.result.Standings;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;

/** allure-results/. Each attempt is a test of its own: as a retry, a later pass would hide a failure. */
final class AllureReport {
    private static final String ENVIRONMENT = "environment.properties";
    private static final String NO_STEP = "";
    private static final Pattern SPELLED_ESC = Pattern.compile("(?i)(\\\\(?:x1b|u001b))\\[");

    private final RunResult result;
    private final AllureResultsWriter writer;
    private final List<String> conditions;
    private final Standings standings;
    private final String runKey;
    private int files;

    AllureReport(RunResult result, AllureResultsWriter writer) {
        this.result = result;
        this.writer = writer;
        this.conditions = Remarks.conditions(result.run());
        this.standings = result.standings();
        // Shards of one capture can share their start, but not their cases.
        this.runKey = result.run().started() + " "
                + result.cases().stream().map(CaseResult::id).toList().hashCode();
    }

    /** Replaces an earlier drawing, but keeps what a user added, such as history/. */
    static void write(RunResult result, List<Attempt> attempts, Map<String, String> pcaps, Path folder)
            throws IOException {
        Files.createDirectories(folder);
        try (DirectoryStream<Path> earlier =
                Files.newDirectoryStream(folder, "{*-result.json,*-attachment.*," + ENVIRONMENT + "}")) {
            for (Path file : earlier) {
                Files.delete(file);
            }
        }
        try {
            AllureReport report = new AllureReport(result, new FileSystemResultsWriter(folder));
            report.circumstances(attempts.size());
            for (Attempt attempt : attempts) {
                String pcap = pcaps.get(attempt.anchor());
                report.test(attempt, pcap == null ? null : folder.resolveSibling(pcap));
            }
        } catch (AllureResultsWriteException e) {
            String cause = AtomicFile.cause(Objects.requireNonNullElse(e.getCause(), e));
            throw new IOException("cannot write " + folder + ": " + cause, e);
        }
    }

    /** The environment, and a test each for what Allure has no other place for. */
    void circumstances(int drawn) throws IOException {
        Properties environment = new Properties();
        Words.facts(result.run()).forEach((key, value) -> environment.put(Visible.text(key), Visible.text(value)));
        environment.put("note", (String.join(" ", conditions) + " " + Words.NO_CERTIFICATION).strip());
        environment.put("cases", Remarks.counts(result));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        environment.store(text, null);
        writer.write(ENVIRONMENT, new ByteArrayInputStream(text.toByteArray()));
        List<String> problems = Words.problems(result);
        if (!problems.isEmpty()) {
            notice(JUnitReport.WHOLE_RUN, Status.BROKEN, String.join(" ", problems));
        }
        if (drawn < result.cases().size()) {
            notice(
                    "Cases left out of this report",
                    Status.SKIPPED,
                    "Only " + Words.count(drawn, "case") + " are here, failures first. results.json and junit.xml"
                            + " have all " + Words.counts(result) + ".");
        }
    }

    private void notice(String name, Status status, String message) {
        long time = result.run().started().toEpochMilli();
        writer.write(named("run " + name, name)
                .setStatus(status)
                .setStatusDetails(new StatusDetails().setMessage(inert(Visible.clipped(message, 4000))))
                .setStart(time)
                .setStop(time));
    }

    private TestResult named(String key, String name) {
        String history = uuid(key);
        List<Label> labels = new ArrayList<>(List.of(label("suite", "mcptt-ss"), label("framework", "mcptt-ss")));
        if (result.run().timeScale() < 1) {
            labels.add(label("tag", "waits shortened"));
        }
        return new TestResult()
                .setUuid(nextFile())
                .setHistoryId(history)
                .setTestCaseId(history)
                .setFullName(key)
                .setName(name)
                .setLabels(labels)
                .setStage(Stage.FINISHED);
    }

    void test(Attempt attempt, @Nullable Path pcap) throws IOException {
        CaseResult c = attempt.result();
        long start = c.started().toEpochMilli();
        Standing standing = standings.of(c);
        boolean known = standing.kind() == Standing.Kind.KNOWN;
        TestResult test = named(attempt.anchor(), attempt.titledName())
                .setStatus(known ? Status.SKIPPED : status(standing.weigh(c.verdict())))
                // The plain description is read as Markdown, which lets markup through.
                .setDescriptionHtml(description(c, standing))
                .setStart(start)
                .setStop(start + c.durationMillis());
        test.getLabels().add(label("tag", Visible.text(c.origin().kind())));
        if (c.findings().stream().anyMatch(finding -> finding.waiver() != null)) {
            test.getLabels().add(label("tag", "waived"));
        }
        if (test.getStatus() != Status.PASSED) {
            test.setStatusDetails(new StatusDetails()
                    .setKnown(known)
                    .setFlaky(standing.kind() == Standing.Kind.FLAKY)
                    .setMessage(inert(
                            Remarks.label(c, standing) + ": " + Visible.clipped(Remarks.headline(c, standing), 1000)))
                    .setTrace(inert(String.join("\n", new ConsoleReport(false).details(c)))));
        }
        Map<String, StringBuilder> messages = messagesByStep(c);
        for (StepResult step : c.steps().subList(0, Math.min(c.steps().size(), CaseHtml.STEPS_SHOWN))) {
            test.getSteps().add(step(step, start, step.label().isEmpty() ? null : messages.remove(step.label())));
        }
        if (!messages.isEmpty()) {
            test.getAttachments().add(text("Other messages", String.join("", messages.values())));
        }
        ClientLog client = c.client();
        if (client != null && !client.output().isEmpty()) {
            test.getAttachments()
                    .add(text(
                            "Log of the client",
                            client.output().lines().map(Visible::text).collect(Collectors.joining("\n"))));
        }
        if (pcap != null) {
            try (InputStream in = Files.newInputStream(pcap)) {
                test.getAttachments()
                        .add(attach(pcap.getFileName().toString(), "application/vnd.tcpdump.pcap", "pcap", in));
            }
        }
        writer.write(test);
    }

    private io.qameta.allure.model.StepResult step(StepResult step, long zero, @Nullable StringBuilder messages) {
        String text = step.text().isEmpty() ? step.message() : step.text();
        var drawn = new io.qameta.allure.model.StepResult()
                .setName(Visible.clipped("Step " + step.label() + ": " + text, 500))
                .setStatus(step.verdict() == Verdict.NONE ? Status.SKIPPED : status(step.verdict()))
                .setStage(Stage.FINISHED);
        Long start = step.startMicros();
        if (start != null) {
            drawn.setStart(zero + start / 1000)
                    .setStop(zero + Objects.requireNonNullElse(step.endMicros(), start) / 1000);
        }
        if (step.purpose() != null) {
            drawn.getParameters().add(new Parameter().setName("test purpose").setValue(Visible.text(step.purpose())));
        }
        if (!step.note().isEmpty()) {
            drawn.getParameters().add(new Parameter().setName("note").setValue(Visible.clipped(step.note(), 500)));
        }
        if (messages != null) {
            drawn.getAttachments().add(text("Messages", messages.toString()));
        }
        return drawn;
    }

    private static Map<String, StringBuilder> messagesByStep(CaseResult result) {
        Map<String, StringBuilder> texts = new LinkedHashMap<>();
        int drawn = 0;
        for (Ladder.Rung rung : Ladder.of(result)) {
            TraceEntry entry = rung.entry();
            Packet packet = entry.packet();
            if (packet != null && rung.count() == 1) {
                String heading = Words.seconds(entry.micros()) + " s, " + Words.route(packet)
                        + (entry.note().isEmpty() ? "" : ", " + entry.note());
                StringBuilder text = texts.computeIfAbsent(
                        Objects.requireNonNullElse(entry.step(), NO_STEP), step -> new StringBuilder());
                int before = text.length();
                text.append("--- ").append(Visible.clipped(heading, 500)).append('\n');
                new Wire(packet).whole(List.of(), drawn, (piece, ink, mark) -> text.append(piece));
                drawn += text.append('\n').length() - before;
            }
        }
        return texts;
    }

    private String description(CaseResult c, Standing standing) {
        Html html = new Html();
        conditions.forEach(sentence -> html.element("p", "", sentence));
        ConsoleReport.remarks(c, standing).forEach(sentence -> html.element("p", "", sentence));
        html.element("p", "", "Origin: " + Words.origin(c));
        c.purposes()
                .forEach((name, verdict) -> html.element(
                        "p",
                        "",
                        "TP" + name + " " + verdict + ": " + c.purposeTexts().getOrDefault(name, "")));
        new ConsoleReport(false).warnings(c).forEach(line -> html.element("p", "", line.strip()));
        for (List<String> sentences : List.of(c.notChecked(), result.run().notChecked())) {
            sentences.forEach(sentence -> html.element("p", "", "Not checked: " + sentence));
        }
        return html.toString();
    }

    private Attachment text(String name, String content) {
        return attach(
                name,
                "text/plain",
                "txt",
                new ByteArrayInputStream(inert(content).getBytes(UTF_8)));
    }

    private Attachment attach(String name, String type, String extension, InputStream content) {
        String source = nextFile() + "-attachment." + extension;
        writer.write(source, content);
        return new Attachment().setName(name).setType(type).setSource(source);
    }

    /** The same on a rebuild, and different for another run, whose results may join these in one report. */
    private String nextFile() {
        files++;
        return uuid(runKey + " " + files);
    }

    /** Allure's page obeys a colour code even if its ESC is spelled out, so the bracket is spelled out too. */
    private static String inert(String text) {
        return SPELLED_ESC.matcher(text).replaceAll("$1\\\\x5B");
    }

    private static String uuid(String key) {
        return UUID.nameUUIDFromBytes(key.getBytes(UTF_8)).toString();
    }

    private static Label label(String name, String value) {
        return new Label().setName(name).setValue(value);
    }

    private static Status status(Verdict verdict) {
        return switch (verdict) {
            case PASS -> Status.PASSED;
            case FAIL -> Status.FAILED;
            case ERROR, INCONC, NONE -> Status.BROKEN;
            case SKIPPED -> Status.SKIPPED;
        };
    }
}
