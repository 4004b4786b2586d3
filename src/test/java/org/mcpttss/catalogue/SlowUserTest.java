package org.mcpttss.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.mcpttss.Bench;
import org.mcpttss.Crowd;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Verdict;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A good client fails no case because one of its timers ran out while its user dawdled. */
public class SlowUserTest {
    private static final Duration DAWDLING = Duration.ofSeconds(7);

    /** @param timer an off-network timer that is too long for a test */
    record Trial(String id, String step, String timer) {
        CaseResult make() {
            Bench bench = Bench.referenceUe().slowAt(step, DAWDLING);
            return (timer.isEmpty() ? bench : bench.set("off-network.timers." + timer + "=4s")).run(id);
        }
    }

    private static final List<Trial> TRIALS = List.of(
            new Trial("6.1.1.1", "4.3a8.2", ""),
            new Trial("floor/queued", "3.2", ""),
            new Trial("floor/withdrawn", "2", ""),
            new Trial("off-network/alert-receiver", "5", "tfe1"),
            new Trial("off-network/floor-queued", "11", ""),
            new Trial("off-network/group-accept", "4", "tfg4"),
            new Trial("off-network/group-leave", "4", "tfg5"),
            new Trial("off-network/group-reject", "3", "tfg4"),
            new Trial("off-network/group-reject", "8", "tfg5"),
            new Trial("off-network/private-cancel", "4", ""),
            new Trial("off-network/private-manual-callee", "4", ""),
            new Trial("off-network/private-reject", "3", ""));

    private Map<Trial, CompletableFuture<CaseResult>> results;

    @BeforeClass
    void start() {
        results = Crowd.start(TRIALS, TRIALS.size(), Trial::make);
    }

    @DataProvider
    Object[] trials() {
        return TRIALS.toArray();
    }

    @Test(dataProvider = "trials")
    public void theCaseIsInconclusiveAtThatStep(Trial trial) {
        CaseResult result = results.get(trial).join();

        assertThatCase(result).endedAt(Verdict.INCONC, trial.step());
        assertThat(result.reason()).contains("the client's own timer");
        assertThat(result.faults()).isEmpty();
    }
}
