package org.mcpttss.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.mcpttss.Bench;
import org.mcpttss.Crowd;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Level;
import org.mcpttss.result.Verdict;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** With no case named, each service's messages find their default table. */
public class ServicesInACaptureTest {
    private static final List<String> LEGAL = List.of(
            "5.3", "5.4", "5.8", "6.1.1.5", "6.1.1.9", "6.1.2.11", "6.2.1", "6.2.16", "alert/own", "group-call/rejoin");

    private Map<String, CompletableFuture<CaseResult>> runs = Map.of();

    @BeforeClass
    void record() {
        runs = Crowd.start(LEGAL, LEGAL.size(), id -> Bench.referenceUe().run(id));
    }

    private static List<CaseResult> callsOf(CaseResult run) throws IOException {
        return Captures.judge(Captures.own(run), List.of()).cases();
    }

    @DataProvider
    Object[] legal() {
        return LEGAL.toArray();
    }

    @Test(dataProvider = "legal")
    public void everyMessageOfAPassingRunIsCheckedAndHasNoFinding(String id) throws IOException {
        assertThat(callsOf(runs.get(id).join())).isNotEmpty().allSatisfy(call -> {
            assertThat(call.verdict()).isEqualTo(Verdict.PASS);
            assertThat(call.findings()).isEmpty();
            assertThat(call.notChecked()).isEmpty();
        });
    }

    /** A case, a fault that shows without it, and the field that fails. */
    @DataProvider
    Object[][] faulty() {
        return new Object[][] {
            {"6.1.1.11", "no-resource-priority", "Resource-Priority"},
            {"6.1.2.11", "no-resource-priority", "Resource-Priority"},
            {"group-call/alert-not-authorised", "no-location-with-alert", "location-info"},
        };
    }

    @Test(dataProvider = "faulty")
    public void aFaultIsFoundWithNoCase(String id, String fault, String field) throws IOException {
        assertThat(callsOf(Bench.referenceUe().withFault(fault).run(id)))
                .flatMap(CaseResult::findings)
                .extracting(Finding::level, Finding::field)
                .containsExactly(tuple(Level.MUST, field));
    }
}
