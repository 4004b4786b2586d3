package org.mcpttss.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.util.HashMap;
import java.util.Map;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Verdict;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Windows, deadlines and waits, to the millisecond. */
public class TimingTest {
    private static final String SILENCE = """
            steps:
              - {st: 1, user: end-call, may-be-absent: true}
              - {st: 2, expect: ping, within: 5s, tp: 1, verdict: F}
            """;

    private Puppet ue;

    @BeforeMethod
    void newUe() {
        ue = new Puppet();
    }

    /** The user confirms after 10 s; the UE sends after this many milliseconds. */
    private Puppet sendingAfter(long millis, String message) {
        return ue.onStep("1", reply -> {
            ue.in(10_000, () -> reply.complete("done"));
            ue.in(millis - 1, () -> ue.send(message));
        });
    }

    @DataProvider
    Object[][] silence() {
        return new Object[][] {{1, Verdict.FAIL}, {9_000, Verdict.FAIL}, {14_999, Verdict.FAIL}, {15_002, Verdict.PASS}
        };
    }

    @Test(dataProvider = "silence")
    public void aWindowOpensWithTheActionAndClosesItsTimeAfterTheConfirmation(long millis, Verdict verdict) {
        assertThatCase(sendingAfter(millis, ue.message("ping")).run(SILENCE)).hasVerdict(verdict);
    }

    @Test
    public void aForbiddenMessageFailsEvenIfItIsMalformed() {
        assertThatCase(ue.sendsAt("1", ue.message("ping").replace("Subject:", "Subject"))
                        .run(SILENCE))
                .failedAt("2");
    }

    @Test
    public void silenceCountsIfTheActionIsNotOfferedButNotIfItCouldNotBeMade() {
        CaseResult notOffered =
                ue.onStep("1", reply -> reply.complete("not-offered")).run(SILENCE);

        assertThatCase(notOffered).passedClean();
        assertThat(notOffered.durationMillis()).isBetween(5000L, 5010L);
        assertThatCase(new Puppet()
                        .onStep("1", reply -> reply.complete("unsupported"))
                        .run(SILENCE))
                .endedAt(Verdict.INCONC, "1")
                .hasPurpose("1", Verdict.INCONC);
    }

    @DataProvider
    Object[][] deadline() {
        return new Object[][] {{1, Verdict.PASS}, {14_999, Verdict.PASS}, {15_002, Verdict.FAIL}};
    }

    @Test(dataProvider = "deadline")
    public void theUesTimeStartsWhenTheUserHasActedAndIsNeverShortened(long millis, Verdict verdict) {
        String steps =
                "steps: [{st: 1, user: end-call}, {st: 2, expect: ping, tp: 1, verdict: P}, {st: 3, send: 200}]\n";

        assertThatCase(sendingAfter(millis, ue.message("ping")).scaled(0.1).run(steps))
                .hasVerdict(verdict);
    }

    @DataProvider
    Object[][] transit() {
        return new Object[][] {{0, 0, 0, 300}, {200, 200, 200, 700}};
    }

    @Test(dataProvider = "transit")
    public void onASlowLinkTheUserWaitsForWhatTheSsHasSent(long transit, long reset, long action, long cue) {
        CaseResult result = ue.set("timers.transit=" + transit + "ms")
                .sendsAt("1", ue.message("ping"))
                .run("""
                steps:
                  - {st: 1, user: end-call}
                  - {st: 2, expect: ping, tp: 1, verdict: P}
                  - {st: 3, send: 200}
                  - {st: 4, user: end-call}
                  - {st: 5, user: end-call, delay: 300ms}
                """);
        Map<String, Long> start = new HashMap<>();
        result.steps().forEach(step -> start.put(step.label(), step.startMicros() / 1000));

        assertThat(start.get("reset")).isEqualTo(reset);
        assertThat(start.get("4") - start.get("3")).isEqualTo(action);
        assertThat(start.get("5") - start.get("4")).isEqualTo(cue);
    }

    @Test
    public void waitsAndSilencesAreShortened() {
        assertThat(ue.scaled(0.1).run(SILENCE + "  - {st: 3, wait: 20s}\n").durationMillis())
                .isBetween(2500L, 2510L);
    }

    @DataProvider
    Object[][] tolerance() {
        return new Object[][] {
            {12_790, Verdict.FAIL}, {12_810, Verdict.PASS}, {13_190, Verdict.PASS}, {13_210, Verdict.FAIL}
        };
    }

    @Test(dataProvider = "tolerance")
    public void aTimerHasItsToleranceOnBothSides(long millis, Verdict verdict) {
        String steps =
                "steps: [{st: 1, user: end-call}, {st: 2, expect: ping, after: 3s, tolerance: 200ms, tp: 1, verdict: P}]\n";

        assertThatCase(sendingAfter(millis, ue.message("ping")).run(steps)).hasVerdict(verdict);
    }

    @Test
    public void anActionThatReturnsOnlyOnceTheSsHasAnsweredDoesNotBlock() {
        ue.onStep("1", reply -> ue.on("200", ok -> reply.complete("done")).send(ue.message("ping")));

        assertThatCase(
                        ue.run(
                                "steps: [{st: 1, user: end-call}, {st: 2, expect: ping, tp: 1, verdict: P}, {st: 3, send: 200}]\n"))
                .passedClean();
    }

    @Test
    public void aMessageDuringAWaitFailsThere() {
        String steps =
                "steps: [{st: 1, user: end-call}, {st: 2, wait: 5s}, {st: 3, expect: ping, tp: 1, verdict: P}]\n";

        assertThatCase(sendingAfter(12_000, ue.message("ping")).run(steps))
                .failedAt("2")
                .hasPurpose("1", Verdict.NONE);
    }

    @Test
    public void aMessageThatIsDueAfterAStepMayComeEarlyButNotLate() {
        String steps = """
                steps:
                  - {st: 1, user: end-call}
                  - any-order:
                      - [{st: 2, wait: 20s}]
                      - [{st: 3, expect: ping, due-after: 2, tp: 1, verdict: P}, {st: 4, send: 200}]
                """;

        assertThatCase(sendingAfter(5, ue.message("ping")).run(steps)).passed();
        newUe();
        assertThatCase(sendingAfter(34_000, ue.message("ping")).run(steps)).passed();
        newUe();
        assertThatCase(sendingAfter(35_100, ue.message("ping")).run(steps)).failedAt("3");
    }

    @Test
    public void theUeGetsItsAnswerWhileAnOperatorThinksAboutACheck() {
        ue.sendsAt("1", ue.message("ping")).onStep("3", reply -> ue.in(60_000, () -> reply.complete("yes")));

        CaseResult result = ue.run("""
                steps:
                  - {st: 1, user: end-call}
                  - {st: 2, expect: ping, tp: 1, verdict: P}
                  - {st: 3, check: call-failed}
                  - {st: 4, send: 200}
                  - {st: 5, send: MESSAGE}
                  - {st: 6, expect: any-ok}
                """);

        assertThatCase(result).passedClean();
        assertThat(Puppet.sent(result, "200")).singleElement().matches(millis -> millis < 100);
    }
}
