package org.mcpttss.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.io.IOException;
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
import org.testng.annotations.BeforeSuite;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Every test purpose of the catalogue fails on some faulty client. */
public class PurposeFaultTest {
    private static final Trial SLOW = new Trial(Runs.SLOW, "1", "no-refresh");

    private final Map<Trial, CompletableFuture<CaseResult>> results = new HashMap<>();

    record Trial(String id, String purpose, String fault) {
        CaseResult run() {
            return Bench.referenceUe().withFault(fault).withLongPauses().run(id);
        }
    }

    @BeforeSuite
    void startTheSlowTrial() {
        results.putAll(Crowd.start(List.of(SLOW), 1, Trial::run));
    }

    @DataProvider
    Object[] trials() throws IOException {
        Map<String, List<String>> faults = new HashMap<>();
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/purpose-faults"))) {
            for (Path file : files.sorted().toList()) {
                lines.addAll(Files.readAllLines(file));
            }
        }
        for (String line : lines) {
            List<String> words = List.of(line.split(" +"));
            if (!line.startsWith("#") && !line.isBlank()) {
                Bench.CATALOGUE
                        .select(words.subList(0, 1))
                        .forEach(file -> faults.putIfAbsent(file.id(), words.subList(1, words.size())));
            }
        }
        List<Trial> trials = new ArrayList<>();
        for (CaseFile file : Bench.CATALOGUE.all()) {
            assertThat(faults.get(file.id()))
                    .as("the faults of " + file.id())
                    .hasSameSizeAs(file.purposes().keySet());
            Iterator<String> fault = faults.get(file.id()).iterator();
            file.purposes().keySet().forEach(purpose -> trials.add(new Trial(file.id(), purpose, fault.next())));
        }
        results.putAll(Crowd.start(
                trials.stream().filter(trial -> !results.containsKey(trial)).toList(), 30, Trial::run));
        return trials.toArray();
    }

    @Test(dataProvider = "trials")
    public void aFaultFailsItsPurposeAndNamesStepFieldAndClause(Trial trial) {
        CaseResult result = results.get(trial).join();

        assertThatCase(result).hasVerdict(Verdict.FAIL).hasPurpose(trial.purpose(), Verdict.FAIL);
        assertThat(result.findings()).filteredOn(Finding::fails).isNotEmpty().allSatisfy(finding -> {
            assertThat(finding.step()).isEqualTo(result.step());
            assertThat(List.of(finding.field(), finding.expected(), finding.actual()))
                    .noneMatch(String::isEmpty);
            assertThat(finding.clause()).containsPattern("TS \\d|RFC \\d");
        });
    }
}
