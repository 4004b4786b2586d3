package org.mcpttss.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.mcpttss.Bench;
import org.mcpttss.Crowd;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.CaseFile;
import org.testng.ITestContext;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeSuite;
import org.testng.annotations.BeforeTest;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Every test purpose of the catalogue fails on some faulty client. */
public class PurposeFaultTest {
    private static final Run SLOW = new Run(Runs.SLOW, "no-refresh");

    private final Map<Run, CompletableFuture<CaseResult>> results = new HashMap<>();
    private final Map<String, List<String>> faults = readFaults();

    record Run(String id, String fault) {
        CaseResult make() {
            return Bench.referenceUe().withFault(fault).withLongPauses().run(id);
        }
    }

    record Trial(Run run, String purpose) {}

    @BeforeSuite
    void startTheSlowTrial() {
        results.putAll(Crowd.start(List.of(SLOW), 1, Run::make));
    }

    private static Map<String, List<String>> readFaults() {
        Map<String, List<String>> faults = new HashMap<>();
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/purpose-faults"))) {
            for (Path file : files.sorted().toList()) {
                lines.addAll(Files.readAllLines(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (String line : lines) {
            List<String> words = List.of(line.split(" +"));
            if (!line.startsWith("#") && !line.isBlank()) {
                for (CaseFile file : Bench.CATALOGUE.select(words.subList(0, 1))) {
                    // A case's own line wins over a glob, and the first glob over later ones.
                    if (file.id().equals(words.get(0)) || !faults.containsKey(file.id())) {
                        faults.put(file.id(), words.subList(1, words.size()));
                    }
                }
            }
        }
        return faults;
    }

    @BeforeTest
    void tryWhileTheMachineIsQuiet(ITestContext context) {
        if (Crowd.goesFirst(context)) {
            startTrials();
            results.forEach((run, result) -> {
                if (!run.equals(SLOW)) {
                    // A run that throws fails its own test, and not the whole suite.
                    result.exceptionally(fault -> null).join();
                }
            });
        }
    }

    @DataProvider
    Object[] trials() {
        return allTrials().toArray();
    }

    private List<Trial> allTrials() {
        List<Trial> trials = new ArrayList<>();
        for (CaseFile file : Bench.CATALOGUE.all()) {
            Iterator<String> fault = faults.getOrDefault(file.id(), List.of()).iterator();
            for (String purpose : file.purposes().keySet()) {
                if (fault.hasNext()) {
                    trials.add(new Trial(new Run(file.id(), fault.next()), purpose));
                }
            }
        }
        return trials;
    }

    @BeforeClass
    void startTrials() {
        List<Run> missing = allTrials().stream()
                .map(Trial::run)
                .distinct()
                .filter(run -> !results.containsKey(run))
                .toList();
        results.putAll(Crowd.start(missing, 50, Run::make));
    }

    @Test
    public void everyPurposeHasItsFault() {
        assertThat(Bench.CATALOGUE.all())
                .filteredOn(file -> faults.getOrDefault(file.id(), List.of()).size()
                        != file.purposes().size())
                .extracting(CaseFile::id)
                .as("cases without one fault for each purpose in src/test/resources/purpose-faults")
                .isEmpty();
    }

    @Test(dataProvider = "trials")
    public void aFaultFailsItsPurposeAndNamesStepFieldAndClause(Trial trial) {
        CaseResult result = results.get(trial.run()).join();

        assertThatCase(result).hasVerdict(Verdict.FAIL).hasPurpose(trial.purpose(), Verdict.FAIL);
        assertThat(result.findings()).filteredOn(Finding::fails).isNotEmpty().allSatisfy(finding -> {
            assertThat(finding.step()).isEqualTo(result.step());
            assertThat(List.of(finding.field(), finding.expected(), finding.actual()))
                    .noneMatch(String::isEmpty);
            assertThat(finding.clause()).containsPattern("TS \\d|RFC \\d");
        });
    }
}
