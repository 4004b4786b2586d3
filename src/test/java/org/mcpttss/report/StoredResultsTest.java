package org.mcpttss.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.mcpttss.e2e.Folders;
import org.mcpttss.result.Finding;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.Verdict;
import org.testng.annotations.Test;

/** Results that an earlier version stored. */
public class StoredResultsTest {

    @Test
    public void thoseOfTheFirstReleaseOpenAndAreDrawnAgain() throws Exception {
        Path folder = Folders.fresh();
        Files.copy(
                Path.of("src/test/resources/org/mcpttss/report/first-release/results.json"),
                folder.resolve("results.json"));

        RunResult result = RunFolder.read(folder);

        assertThat(result.outcome()).isEqualTo(Verdict.FAIL);
        assertThat(result.run().repeats()).isOne();
        assertThat(result.run().capabilities()).isEmpty();
        assertThat(result.run().shards()).isEmpty();
        assertThat(result.run().baseline()).isNull();
        assertThat(result.cases().get(0).notes()).isEmpty();
        assertThat(result.cases().get(0).faults()).extracting(Finding::actual).containsExactly("urgent");
        assertThat(RunFolder.rebuild(folder)).content().contains("urgent");
    }
}
