package org.mcpttss.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.io.IOException;
import java.util.stream.Stream;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Level;
import org.mcpttss.result.Verdict;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Whose fault something is, and what that makes of the case and its purposes. */
public class VerdictTest {
    private static final String TWO = """
            steps:
              - {st: 1, user: accept-call}
              - {st: 2, expect: ping, tp: 1, verdict: P}
              - {st: 3, send: 200}
              - {st: 4, user: end-call}
              - {st: 5, expect: pong, tp: 2, verdict: P}
              - {st: 6, send: 200}
            """;
    private static final String CHECK = TWO + "  - {st: 7, check: incoming-call, tp: 2, verdict: P}\n";

    private Puppet ue;

    @BeforeMethod
    void aUeThatPasses() {
        ue = new Puppet();
        ue.sendsAt("1", ue.message("ping")).sendsAt("4", ue.message("pong"));
    }

    @Test
    public void aUeThatFollowsTheTablePasses() {
        assertThatCase(ue.run(TWO)).passedClean().hasPurpose("1", Verdict.PASS).hasPurpose("2", Verdict.PASS);
    }

    @DataProvider
    Object[][] faults() {
        Puppet writer = new Puppet();
        return new Object[][] {
            {writer.message("ping", "Privacy: high"), "Privacy", "high"},
            {writer.message("pang"), "Subject", "pang"},
            {writer.request("INFO"), "message", "INFO"},
            {"\u0012garbage\r\n\r\n", "message", "bytes that are not SIP: \"\u0012garbage\""},
            {"\r\n\r\n", "message", "nothing in 5 s"},
        };
    }

    @Test(dataProvider = "faults")
    public void eachKindOfFaultHasItsOwnReasonAndOnlySilenceIsATimeOut(String message, String field, String actual) {
        CaseResult result = ue.sendsAt("1", message).run(TWO);

        assertThatCase(result).failedAt("2").hasPurpose("1", Verdict.FAIL).hasPurpose("2", Verdict.NONE);
        assertThat(result.findings())
                .extracting(Finding::field, Finding::actual)
                .containsExactly(tuple(field, actual));
        assertThat(result.durationMillis() >= 5000).isEqualTo(actual.startsWith("nothing"));
    }

    @Test
    public void allFaultsOfAMessageComeAtOnce() {
        assertThatCase(ue.sendsAt("1", ue.message("pang", "Privacy: high")).run(TWO))
                .failedAt("2")
                .hasFaultsIn("Subject", "Privacy");
    }

    @Test
    public void strictRowsWarnUnlessTheRunIsStrictAndAdviceAlwaysOnlyWarns() {
        CaseResult result =
                ue.sendsAt("4", ue.message("pong", "Date: x", "Server: y")).run(TWO);
        assertThatCase(result).passed();
        assertThat(result.findings())
                .extracting(Finding::level, Finding::fails)
                .containsExactly(tuple(Level.STRICT, false), tuple(Level.ADVICE, false));

        aUeThatPasses();
        assertThatCase(ue.strict()
                        .sendsAt("4", ue.message("pong", "Date: x", "Server: y"))
                        .run(TWO))
                .failedAt("5")
                .hasFaultsIn("Date");
    }

    @Test
    public void aDeviationAroundTheBodyIsInconclusive() {
        String body =
                "steps:\n  - {st: 4, user: end-call}\n  - {st: 5, expect: pong, tp: 1, verdict: P}\n  - {st: 6, send: 200}\n";
        String around = ":\n  - {st: 1, user: accept-call}\n  - {st: 2, expect: ping}\n";

        assertThatCase(ue.sendsAt("1").run("preamble" + around + body))
                .endedAt(Verdict.INCONC, "2")
                .hasPurpose("1", Verdict.NONE);
        aUeThatPasses();
        assertThatCase(ue.sendsAt("1").run(body + "postamble" + around))
                .endedAt(Verdict.INCONC, "2")
                .hasPurpose("1", Verdict.PASS);
    }

    @DataProvider
    Object[][] replies() {
        return new Object[][] {
            {"4", "not-offered", Verdict.FAIL},
            {"4", "unsupported", Verdict.INCONC},
            {"4", "yes", Verdict.ERROR},
            {"4", "ok", Verdict.ERROR},
            {"7", "no", Verdict.FAIL},
            {"7", "unsupported", Verdict.INCONC},
            {"7", "done", Verdict.ERROR},
        };
    }

    @Test(dataProvider = "replies")
    public void theUpperTestersReplyDecidesWhoseFaultItIs(String step, String reply, Verdict verdict) {
        assertThatCase(ue.onStep(step, future -> future.complete(reply)).run(CHECK))
                .endedAt(verdict, step)
                .hasPurpose("1", Verdict.PASS)
                .hasPurpose("2", verdict);
    }

    @Test
    public void anUpperTesterThatDiesLateIsAnErrorNotTheUesSilence() {
        ue.onStep("1", reply -> ue.in(15_000, () -> reply.completeExceptionally(new IOException("It died."))));

        CaseResult result = ue.run(TWO);

        assertThatCase(result).endedAt(Verdict.ERROR, "1");
        assertThat(result.findings()).isEmpty();
    }

    @Test
    public void aFailIsNotOverwrittenByALaterError() {
        ue.onStep("1", reply -> {
            ue.send(ue.message("pang"));
            ue.in(1, () -> ue.in(0, () -> reply.completeExceptionally(new IOException("It died."))));
        });

        assertThatCase(ue.run(TWO)).failedAt("2");
    }

    @Test
    public void anAdapterThatCannotSeeTheScreenHasItsChecksListedAsNotMade() {
        CaseResult result = ue.set("upper-tester.checks=false")
                .onStep("7", reply -> reply.complete("no"))
                .run(CHECK);

        assertThatCase(result).passed();
        assertThat(result.notChecked()).singleElement().asString().startsWith("Step 7 was not made");
    }

    @Test
    public void aCaseWithNothingButChecksThatWereNotMadeDoesNotPass() {
        assertThatCase(ue.set("upper-tester.checks=false")
                        .run("steps: [{st: 7, check: incoming-call, tp: 1, verdict: P}]\n"))
                .hasVerdict(Verdict.INCONC);
    }

    @Test
    public void aResetThatIsUnsupportedIsNotedAndTheCaseGoesOn() {
        CaseResult result =
                ue.onStep("reset", reply -> reply.complete("unsupported")).run(TWO);

        assertThatCase(result).passed();
        assertThat(result.notChecked()).singleElement().asString().startsWith("Step reset was not made");
    }

    @Test
    public void theGuardTimeEndsACaseButDoesNotCountTheUsersTime() {
        assertThatCase(ue.run("guard: 3s\n" + TWO + "  - {st: 7, wait: 10s}\n")).endedAt(Verdict.INCONC, "7");

        aUeThatPasses();
        ue.onStep(
                "1",
                reply -> ue.in(60_000, () -> {
                    reply.complete("done");
                    ue.send(ue.message("ping"));
                }));
        assertThatCase(ue.run("guard: 3s\n" + TWO)).passed();
    }

    @Test
    public void aMessageBeyondALimitOfTheHarnessIsNotChargedToTheUe() {
        CaseResult result = ue.sendsAt(
                        "1", ue.message("ping", "X-A: b\r\n".repeat(2000).strip()))
                .run(TWO);

        assertThatCase(result).endedAt(Verdict.INCONC, "2");
        assertThat(result.reason()).contains("1000 header values");
    }

    @Test
    public void aFloodEndsTheCaseAtItsLimit() {
        String[] flood = Stream.generate(() -> "\r\n")
                .limit(Admission.MOST_MESSAGES + 50)
                .toArray(String[]::new);

        CaseResult result = new Puppet().sendsAt("1", flood).run(TWO);

        assertThatCase(result).endedAt(Verdict.INCONC, "2");
        assertThat(result.trace()).hasSizeLessThan(Admission.MOST_MESSAGES + 20);
    }
}
