package org.mcpttss.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Verdict;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A user's time is never charged to the UE, not even where a timer of the client runs meanwhile. */
public class LateUserTest {
    private static final long NEVER = 600_000;

    /** The user has 2.5 s from the 200, of which the delay takes one. */
    private static final String RACE = """
            steps:
              - {st: 1, send: MESSAGE}
              - {st: 2, expect: any-ok}
              - {st: 3, user: end-call, delay: 1s, within: 1s, times: 3, tolerance: 500ms}
              - {st: 4, expect: ping, tp: 1, verdict: P}
              - {st: 5, send: 200}
              - {st: 6, user: end-call}
              - {st: 7, expect: pong, tp: 2, verdict: P}
              - {st: 8, send: 200}
            """;

    private static Puppet user(long confirms, String reply, long sends, String subject) {
        Puppet ue = new Puppet();
        return ue.sendsAt("6", ue.message("pong")).onStep("3", answer -> {
            ue.in(confirms, () -> answer.complete(reply));
            ue.in(sends, () -> ue.send(ue.message(subject)));
        });
    }

    /** When the user replies, and what; when the UE sends, and what. */
    @DataProvider
    Object[][] races() {
        return new Object[][] {
            {1400, "done", 3000, "ping", Verdict.PASS},
            {9000, "done", 1400, "ping", Verdict.PASS},
            {9000, "done", 9100, "ping", Verdict.PASS},
            {9000, "done", 1600, "ping", Verdict.INCONC},
            {9000, "done", 1600, "wrong", Verdict.INCONC},
            {9000, "done", 1400, "wrong", Verdict.FAIL},
            {1400, "done", NEVER, "ping", Verdict.FAIL},
            {1600, "done", NEVER, "ping", Verdict.INCONC},
            {1400, "not-offered", NEVER, "ping", Verdict.FAIL},
            {1600, "not-offered", NEVER, "ping", Verdict.INCONC}
        };
    }

    @Test(dataProvider = "races")
    public void onlyAUserWhoWasInTimeCanFailTheUe(
            long confirms, String reply, long sends, String subject, Verdict verdict) {
        CaseResult result = user(confirms, reply, sends, subject).run(RACE);

        assertThatCase(result).hasVerdict(verdict).hasPurpose("1", verdict);
        if (verdict == Verdict.INCONC) {
            assertThat(result.reason()).startsWith("Step 3 was not confirmed within the 2.5 s");
            assertThat(result.findings()).isEmpty();
        }
    }

    @Test
    public void aClientThatIsInStepAgainCanFailAgain() {
        assertThatCase(user(9000, "done", 9100, "ping").sendsAt("6").run(RACE)).failedAt("7");
    }

    @Test
    public void aNewCueWaitsForAnOpenQuestionEvenAcrossAPause() {
        Puppet ue = new Puppet();
        CaseResult result = ue.onStep("1", reply -> ue.in(20_000, () -> reply.complete("yes")))
                .run("""
                steps:
                  - {st: 1, check: call-failed}
                  - {st: 2, wait: 1s}
                  - {st: 3, send: MESSAGE}
                  - {st: 4, expect: any-ok, tp: 1, verdict: P}
                """);

        assertThatCase(result).passedClean();
        assertThat(Puppet.sent(result, "MESSAGE")).singleElement().matches(millis -> millis >= 20_000);
    }

    @Test
    public void aUserWhoIsStillAtTheStepBeforeIsLateToo() {
        Puppet ue = new Puppet();
        ue.onStep("2A", reply -> {
            ue.in(20_000, () -> reply.complete("yes"));
            ue.in(4000, () -> ue.send(ue.request("BYE")));
        });

        assertThatCase(ue.run(RACE.replace("  - {st: 3,", "  - {st: 2A, check: call-failed}\n  - {st: 3,")))
                .endedAt(Verdict.INCONC, "3");
    }

    @DataProvider
    Object[][] dueAfterTheUser() {
        return new Object[][] {{24_900, Verdict.PASS}, {25_100, Verdict.FAIL}};
    }

    @Test(dataProvider = "dueAfterTheUser")
    public void aMessageThatIsDueAfterAnActionWaitsForTheUser(long sends, Verdict verdict) {
        CaseResult result = user(20_000, "done", sends, "ping").run("""
                steps:
                  - any-order:
                      - [{st: 2, wait: 1s}, {st: 3, user: end-call}]
                      - [{st: 4, expect: ping, due-after: 3, tp: 1, verdict: P}, {st: 5, send: 200}]
                """);

        assertThatCase(result).hasVerdict(verdict);
    }
}
