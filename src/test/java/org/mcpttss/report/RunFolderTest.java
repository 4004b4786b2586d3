package org.mcpttss.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.mcpttss.report.Results.failed;
import static org.mcpttss.report.Results.notRun;
import static org.mcpttss.report.Results.passed;
import static org.mcpttss.report.Results.run;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Verdict;
import org.testng.annotations.AfterClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

public class RunFolderTest {
    private final Scratch scratch = new Scratch();

    @AfterClass(alwaysRun = true)
    public void tidy() throws IOException {
        scratch.close();
    }

    @Test
    public void aFinishedRunHoldsItsReportsAndNothingElse() throws IOException {
        RunFolder folder = RunFolder.createUnder(scratch.folder().resolve("reports"));
        CaseResult result = failed("6.2.12");
        folder.begin(run(notRun("6.2.12", Verdict.NONE)));
        folder.save(result);
        RunResult whole = run(result, passed("forwarding/immediate"), notRun("6.20", Verdict.SKIPPED));

        assertThat(folder.finish(whole)).isEqualTo(folder.path().resolve("index.html"));
        folder.save(passed("late"));

        assertThat(folder.path()).hasFileName("run-0001");
        assertThat(Scratch.names(folder.path()))
                .containsExactly(
                        "6.2.12.pcap",
                        "allure-results",
                        "forwarding_immediate.pcap",
                        "index.html",
                        "junit.xml",
                        "results.json",
                        "summary.md");
        assertThat(RunFolder.read(folder.path())).isEqualTo(whole);
    }

    @Test
    public void resultsJsonKeepsThePublicContract() throws IOException {
        JsonNode json =
                new JsonMapper().readTree(scratch.finished(run(failed("6.20"))).resolve("results.json"));

        assertThat(json.propertyNames()).containsExactly("format", "run", "cases");
        assertThat(json.get("format").intValue()).isEqualTo(1);
        JsonNode result = json.at("/cases/0");
        assertThat(List.of(
                        "/id",
                        "/verdict",
                        "/step",
                        "/purposes/2",
                        "/started",
                        "/findings/0/level",
                        "/findings/0/actual"))
                .map(pointer -> result.at(pointer).stringValue())
                .containsExactly("6.20", "FAIL", "2", "NONE", "2026-03-02T14:05:06.123456Z", "must", "urgent");
    }

    @Test
    public void anyTextSurvivesTheRoundTrip() throws IOException {
        RunResult odd = Results.everywhere(Results.ODD_TEXT);

        assertThat(RunFolder.read(scratch.finished(odd))).isEqualTo(odd);
    }

    @Test
    public void aKilledRunShowsWhatEndedAndTheRestAsNotRun() throws IOException {
        RunFolder folder = RunFolder.createAt(scratch.folder());
        folder.begin(run(notRun("a", Verdict.NONE), notRun("b", Verdict.NONE), notRun("c", Verdict.SKIPPED)));
        folder.save(passed("b"));
        Files.writeString(folder.path().resolve("unfinished/.case-2.json.part"), "{\"id\": \"a\", \"verd");

        RunFolder.rebuild(folder.path());
        RunResult read = RunFolder.read(folder.path());

        assertThat(read.cases())
                .extracting(CaseResult::verdict)
                .containsExactly(Verdict.NONE, Verdict.PASS, Verdict.SKIPPED);
        assertThat(read.run().problems()).singleElement().asString().contains("did not finish", "1 of 3 cases");
        assertThat(read.verdict()).isEqualTo(Verdict.INCONC);
        assertThat(Scratch.names(folder.path())).contains("b.pcap", "index.html", "results.json");
    }

    @Test
    public void aRebuildDoesNotDisturbARunThatGoesOn() throws IOException {
        RunFolder folder = RunFolder.createAt(scratch.folder());
        folder.begin(run(notRun("a", Verdict.NONE)));
        RunFolder.rebuild(folder.path());

        folder.save(failed("a"));
        assertThat(RunFolder.read(folder.path()).verdict()).isEqualTo(Verdict.FAIL);
        folder.finish(run(failed("a")));
        assertThat(RunFolder.read(folder.path())).isEqualTo(run(failed("a")));
    }

    @Test
    public void aRebuildGivesTheSameFilesAndKeepsPropertiesThatItDoesNotKnow() throws IOException {
        Path dir = scratch.finished(run(failed("a"), passed("a")));
        Path results = dir.resolve("results.json");
        String extended = Files.readString(results).replace("\"title\"", "\"later\": {\"x\": [1]}, \"title\"");
        Files.writeString(results, extended);
        List<String> names = Scratch.names(dir);
        List<String> allure = Scratch.names(dir.resolve("allure-results"));
        String page = Files.readString(dir.resolve("index.html"));
        Files.delete(dir.resolve("index.html"));
        Files.delete(dir.resolve("a.pcap"));

        assertThat(RunFolder.rebuild(dir)).content(UTF_8).isEqualTo(page);
        assertThat(results).content().isEqualTo(extended);
        assertThat(Scratch.names(dir)).isEqualTo(names);
        assertThat(Scratch.names(dir.resolve("allure-results"))).isEqualTo(allure);
    }

    @Test
    public void anInterruptedThreadStillLeavesItsReport() throws IOException {
        RunFolder folder = RunFolder.createAt(scratch.folder());
        Thread.currentThread().interrupt();
        try {
            folder.save(failed("a"));
            folder.finish(run(failed("a")));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }

        assertThat(Scratch.names(folder.path()))
                .containsExactly("a.pcap", "allure-results", "index.html", "junit.xml", "results.json", "summary.md");
    }

    @Test
    public void anEarlierRunIsNeverOverwritten() throws IOException {
        Path dir = scratch.folder();
        RunFolder first = RunFolder.createAt(dir);
        RunFolder rival = RunFolder.createAt(dir);
        first.begin(run());

        assertThatThrownBy(() -> rival.begin(run())).isInstanceOf(FileAlreadyExistsException.class);
        assertThatThrownBy(() -> RunFolder.createAt(dir)).isInstanceOf(FileAlreadyExistsException.class);
        first.finish(run(failed("a")));
        assertThatThrownBy(() -> rival.finish(run(passed("a")))).isInstanceOf(FileAlreadyExistsException.class);
        assertThatThrownBy(() -> RunFolder.createAt(dir)).isInstanceOf(FileAlreadyExistsException.class);
        assertThat(RunFolder.read(dir)).isEqualTo(run(failed("a")));
    }

    @Test
    public void runsStartedAtOnceGetAFolderEachAndCasesSavedAtOnceAreAllKept() throws Exception {
        Path parent = scratch.folder();
        Files.createDirectory(parent.resolve("run-0007"));
        RunFolder shared = RunFolder.createAt(scratch.folder());
        shared.begin(run());
        Callable<String> task = () -> {
            String name = RunFolder.createUnder(parent).path().getFileName().toString();
            shared.save(passed(name));
            return name;
        };
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<String> names = new ArrayList<>();
        for (Future<String> name : threads.invokeAll(Collections.nCopies(24, task))) {
            names.add(name.get());
        }
        threads.shutdown();

        assertThat(names).doesNotHaveDuplicates().contains("run-0008", "run-0031");
        assertThat(RunFolder.read(shared.path()).cases())
                .extracting(CaseResult::id)
                .hasSameElementsAs(names);
    }

    @Test
    public void pcapsStayInTheFolderAndReplaceNoFile() throws IOException {
        Path parent = scratch.folder();
        RunFolder folder = RunFolder.createAt(parent.resolve("out"));
        Path usersOwn = Files.writeString(folder.path().resolve("field.pcap"), "the capture that was judged");

        folder.finish(run(
                passed("../up"), passed("a/b"), failed("a_b"), passed("field"), passed(""), passed("x".repeat(999))));

        assertThat(Scratch.names(parent)).containsExactly("out");
        assertThat(Scratch.names(folder.path()))
                .filteredOn(name -> name.endsWith(".pcap"))
                .containsExactlyInAnyOrder(
                        "_._up.pcap",
                        "a_b.pcap",
                        "a_b~2.pcap",
                        "field.pcap",
                        "field~2.pcap",
                        "_.pcap",
                        "x".repeat(100) + ".pcap");
        assertThat(usersOwn).hasContent("the capture that was judged");
    }

    @DataProvider
    public Object[][] damage() {
        return new Object[][] {
            {"\"format\": 1", "\"format\": 2, \"cases\": 5", "format 2 is newer"},
            {"\"verdict\": \"FAIL\"", "\"verdict\": \"FINE\"", "\"FINE\""},
            {"\"verdict\": \"FAIL\"", "\"verdict\": 2", "cases[0].verdict"},
            {"\"verdict\": \"FAIL\"", "\"verdict\": null", "a value is missing (at cases[0].verdict)"},
            {"\"notChecked\": [", "\"notChecked\": [ null,", "a value is missing (at run.notChecked[0])"},
            {"\"bytes\": \"", "\"bytes\": \"?", "base64"},
            {"\"title\":", "\"title\"", "colon"},
        };
    }

    @Test(dataProvider = "damage")
    public void aDamagedFileIsRefusedWithFileLineAndCause(String good, String bad, String cause) throws IOException {
        Path results = scratch.finished(run(failed("a"))).resolve("results.json");
        String text = Files.readString(results);
        int at = text.indexOf(good);
        Files.writeString(results, text.substring(0, at) + bad + text.substring(at + good.length()));
        long line = text.substring(0, at + 1).lines().count();

        assertThatIOException()
                .isThrownBy(() -> RunFolder.read(results.getParent()))
                .withMessageStartingWith(results + ":" + line + ": ")
                .withMessageContaining(cause);
    }

    @Test
    public void whatIsNoWholeRunIsRefusedPlainly() throws IOException {
        Path dir = scratch.finished(run(passed("a")));
        Path results = dir.resolve("results.json");
        String text = Files.readString(results);

        Files.writeString(results, text.substring(0, text.length() / 2));
        assertThatIOException().isThrownBy(() -> RunFolder.read(dir)).withMessageContaining("cut off");
        Files.writeString(results, text.replace("\"steps\"", "\"stops\""));
        assertThatIOException()
                .isThrownBy(() -> RunFolder.read(dir))
                .withMessageContaining("missing (at cases[0].steps)");
        Files.writeString(results, "");
        assertThatIOException()
                .isThrownBy(() -> RunFolder.read(dir))
                .withMessageContaining(":1: not the results of a run");
        Files.delete(results);
        assertThatIOException().isThrownBy(() -> RunFolder.read(dir)).withMessageContaining("it has no results.json");
    }

    @Test
    public void aFailedWriteNamesItsFileAndLeavesTheOldOne() throws IOException {
        Path file = Files.writeString(scratch.folder().resolve("results.json"), "old");

        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .withMessage("cannot write " + file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(Scratch.names(file.getParent())).containsExactly("results.json");
    }

    @Test
    public void aMergeKeepsEveryAttemptAndEveryDoubt() throws IOException {
        RunResult merged = RunFolder.merge(
                List.of(run(0.2, List.of("Interrupted."), List.of(failed("a"))), run(passed("a"), passed("b"))));

        assertThat(merged.cases())
                .extracting(CaseResult::id, CaseResult::verdict)
                .containsExactly(tuple("a", Verdict.FAIL), tuple("a", Verdict.PASS), tuple("b", Verdict.PASS));
        assertThat(merged.run().timeScale()).isEqualTo(0.2);
        assertThat(merged.run().problems()).containsExactly("Run 1 of 2: Interrupted.");
        assertThat(Scratch.names(scratch.finished(merged))).contains("a.pcap", "a~2.pcap", "b.pcap");
    }

    @Test
    public void aLargeRunKeepsAllResultsButDrawsItsFailuresFirstAndSaysSo() throws IOException {
        List<CaseResult> cases = new ArrayList<>();
        IntStream.range(0, 2500).forEach(i -> cases.add(notRun("call-" + i, Verdict.SKIPPED)));
        cases.add(failed("last"));
        Path dir = scratch.finished(run(1, List.of(), cases));

        assertThat(RunFolder.read(dir).cases()).hasSize(2501);
        assertThat(dir.resolve("last.pcap")).exists();
        assertThat(Files.readString(dir.resolve("index.html")))
                .contains(
                        "draws 200 of its 2,501 cases in detail, and 1,800 more",
                        "At most 1,000 have a pcap",
                        "<mark>urgent</mark>")
                .doesNotContain("call-2499");
        assertThat(Scratch.names(dir.resolve("allure-results")))
                .filteredOn(name -> name.endsWith("-result.json"))
                .hasSize(1001);
        assertThat(Files.readString(dir.resolve("junit.xml"))).contains("tests=\"2501\"", "call-2499");
    }

    @Test
    public void warmingUpWritesNothing() throws IOException {
        List<String> before = Scratch.names(Path.of("."));

        RunFolder.warmUp();

        assertThat(Scratch.names(Path.of("."))).isEqualTo(before);
    }
}
