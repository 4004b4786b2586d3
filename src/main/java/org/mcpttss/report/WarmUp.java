package org.mcpttss.report;

import io.qameta.allure.AllureResultsWriter;
import io.qameta.allure.FileSystemResultsWriter;
import io.qameta.allure.internal.Allure2ModelJackson;
import io.qameta.allure.model.TestResult;
import io.qameta.allure.model.TestResultContainer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Level;
import org.mcpttss.result.Origin;
import org.mcpttss.result.Packet;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Span;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;

/** Draws a made-up run into nowhere, so that the classes are loaded before a real run ends. */
final class WarmUp {
    private WarmUp() {}

    static void run() {
        RunResult result = sample();
        List<Attempt> attempts = Attempt.worstFirst(Attempt.of(result.cases()));
        OutputStream nowhere = OutputStream.nullOutputStream();
        ConsoleReport console = new ConsoleReport(true);
        try {
            ResultsJson.write(result, nowhere);
            HtmlReport.write(result, attempts, Map.of("x", "x.pcap"), nowhere);
            JUnitReport.write(result, attempts, nowhere);
            MarkdownReport.write(result, attempts, nowhere);
            AllureReport allure = new AllureReport(result, new Discard());
            allure.circumstances(attempts.size());
            for (Attempt attempt : attempts) {
                PcapWriter.write(attempt.result(), nowhere);
                allure.test(attempt, null);
                console.caseEnded(attempt.result());
            }
            console.summary(result, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static RunResult sample() {
        Instant now = Instant.EPOCH;
        RunInfo run = new RunInfo("x", "x", "x", Map.of("x", "x"), now, 1, false, 0.5, List.of("x"), List.of());
        return new RunResult(run, List.of(sample(Verdict.FAIL), sample(Verdict.PASS)));
    }

    private static CaseResult sample(Verdict verdict) {
        Endpoint end = new Endpoint("127.0.0.1", 5060);
        Packet packet = new Packet("sip", "udp", end, end, Bytes.utf8("x\r\n"));
        boolean fails = verdict == Verdict.FAIL;
        return new CaseResult(
                "x",
                "x",
                new Origin("x", "x"),
                verdict,
                fails ? "1" : null,
                "x",
                Map.of("1", verdict),
                Map.of("1", "x"),
                List.of(new Finding(Level.MUST, "1", "x", "x", "x", "x", fails, 1, new Span(0, 1))),
                List.of("x"),
                Instant.EPOCH,
                1,
                List.of(new StepResult("1", "body", "x", "-->", "x", "1", "P", verdict, "x", 0L, 1L, 1, "x")),
                List.of(
                        new TraceEntry(0, TraceEntry.Kind.ASK, "x", "1", "", null, "{}"),
                        new TraceEntry(1, TraceEntry.Kind.FROM_UE, "x", "1", "x", packet, null)));
    }

    /** Serialises as {@link FileSystemResultsWriter} does, which has no way to skip the disk. */
    private static final class Discard implements AllureResultsWriter {
        @Override
        public void write(TestResult result) {
            try {
                Allure2ModelJackson.createMapper().writeValue(OutputStream.nullOutputStream(), result);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void write(TestResultContainer container) {}

        @Override
        public void write(String source, InputStream attachment) {}
    }
}
