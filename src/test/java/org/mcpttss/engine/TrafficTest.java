package org.mcpttss.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Level;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Repeats, overtaking, traffic that consumes no step, and the clean end of a case. */
public class TrafficTest {
    private static final String EXCHANGE = """
            steps:
              - {st: 1, send: MESSAGE}
              - {st: 2, expect: any-ok, tp: 1, verdict: P}
              - {st: 3, user: end-call}
              - {st: 4, expect: ping, tp: 1, verdict: P}
              - {st: 5, send: 200}
              - {st: 6, wait: 2s}
            """;
    private static final String OUTGOING = """
            steps:
              - {st: 1, user: end-call}
              - {st: 2, expect: call}
              - {st: 3, send: 200}
              - {st: 4, expect: any-ack, tp: 1, verdict: P}
            """;
    private static final String INCOMING = """
            steps:
              - {st: 1, send: INVITE}
              - {st: 2, expect: any-ok, tp: 1, verdict: P}
              - {st: 3, send: ACK}
              - {st: 4, wait: 2s}
            """;

    private Puppet ue;

    @BeforeMethod
    void newUe() {
        ue = new Puppet();
    }

    @Test
    public void theAnswerToAMessageThatOnlyWarnsIsLeftOutIfItNeverComes() {
        CaseResult result = ue.run("""
                steps:
                  - optional:
                      - {st: 1, expect: ping, within: 1s, level: advice, tp: 1, verdict: F}
                      - {st: 2, send: 200}
                  - {st: 3, wait: 1s}
                """);

        assertThatCase(result).passed();
        assertThat(result.durationMillis()).isLessThan(3000);
    }

    private String locationReport() {
        String body = "<location-info xmlns='urn:3gpp:ns:mcpttLocationInfo:1.0'><Report ReportType='NonEmergency'>"
                + "<CurrentLocation/></Report></location-info>";
        return ue.request("MESSAGE", "Content-Type: application/vnd.3gpp.mcptt-location-info+xml")
                        .replace("Content-Length: 0", "Content-Length: " + body.length())
                + body;
    }

    @Test
    public void aLocationReportConsumesNoStepOfACaseThatIsNotAboutLocation() {
        CaseResult result =
                ue.sendsAt("3", locationReport(), ue.message("ping")).run(EXCHANGE);

        assertThatCase(result).passedClean();
        assertThat(result.trace()).extracting(TraceEntry::note).contains("location report");
        assertThat(Puppet.sent(result, "200 OK (MESSAGE)")).hasSize(2);
    }

    @Test
    public void aCaseAboutLocationJudgesEveryReport() {
        CaseResult result = ue.sendsAt("1", locationReport()).run("""
                steps:
                  - {st: 1, user: end-call}
                  - {st: 2, expect: location/any-report, within: 1s, tp: 1, verdict: F}
                """);

        assertThatCase(result).failedAt("2");
    }

    @Test
    public void aTimeOutNamesTheRequestThatOnlyItsKeyKeptFromTheStep() {
        CaseResult result = ue.sendsAt("1", ue.request("SUBSCRIBE", "Event: presense"))
                .run("steps: [{st: 1, user: end-call}, {st: 2, expect: watch, tp: 1, verdict: P}]\n");

        assertThatCase(result).failedAt("2");
        Finding finding = result.faults().get(0);
        assertThat(finding.actual()).isEqualTo("only a SUBSCRIBE whose Event is \"presense\" (expected presence)");
        assertThat(result.trace().get(finding.message()).summary()).isEqualTo("SUBSCRIBE");
    }

    @DataProvider
    Object[][] registrations() {
        return new Object[][] {
            {"hello", List.of(0, 600), ""},
            {"goodbye", List.of(0), ""},
            {"hello", List.of(0), "only a REGISTER whose Expires is \"0\" (expected a number, 1 to 9999)"}
        };
    }

    @Test(dataProvider = "registrations")
    public void theTailOfASignOutIsNoAttemptToSignIn(String table, List<Integer> expiries, String fault) {
        String[] requests = expiries.stream()
                .map(seconds -> ue.request("REGISTER", "Expires: " + seconds))
                .toArray(String[]::new);

        CaseResult result = ue.sendsAt("1", requests)
                .run("starts: signed-out\nsteps: [{st: 1, user: sign-in}, {st: 2, expect: " + table
                        + ", serve: true, tp: 1, verdict: P}]\n");

        assertThatCase(result).hasVerdict(fault.isEmpty() ? Verdict.PASS : Verdict.FAIL);
        assertThat(result.findings()).allMatch(finding -> finding.actual().equals(fault));
    }

    @Test
    public void anUnansweredRequestIsRepeatedAsRfc3261Says() {
        CaseResult result = ue.set("timers.reply=12s").on("MESSAGE", lost -> {}).run(EXCHANGE);

        assertThatCase(result).failedAt("2");
        List<Long> times = Puppet.sent(result, "MESSAGE");
        assertThat(times.stream().map(time -> time - times.get(0)))
                .containsExactly(0L, 500L, 1500L, 3500L, 7500L, 11_500L);
    }

    @Test
    public void aRequestMayOvertakeALostResponseAndTheTraceKeepsTheTrueOrder() {
        ue.on(
                "MESSAGE",
                first -> ue.on("MESSAGE", copy -> ue.send(Puppet.response(200, copy)))
                        .send(ue.message("ping")));

        CaseResult result = ue.run(EXCHANGE);

        assertThatCase(result).passedClean();
        assertThat(result.trace().stream().map(TraceEntry::step)).containsSubsequence("1", "4", "2", "5");
    }

    @Test
    public void aRequestAheadOfItsUsersActionWarns() {
        ue.on("MESSAGE", request -> {
            ue.send(Puppet.response(200, request));
            ue.in(5, () -> ue.send(ue.message("ping")));
        });
        ue.onStep("2A", reply -> ue.in(100, () -> reply.complete("yes")));

        CaseResult result = ue.run(EXCHANGE.replace("  - {st: 3,", "  - {st: 2A, check: call-failed}\n  - {st: 3,"));

        assertThatCase(result).passed();
        assertThat(result.findings())
                .extracting(Finding::step, Finding::field, Finding::level)
                .containsExactly(tuple("4", "order", Level.ADVICE));
    }

    @Test
    public void eachCopyOfARequestIsAnsweredAndConsumesNoStep() {
        String ping = ue.message("ping");
        ue.onStep("3", reply -> {
            reply.complete("done");
            ue.send(ping);
            ue.in(500, () -> ue.send(ping));
        });

        CaseResult result = ue.run(EXCHANGE);

        assertThatCase(result).passedClean();
        assertThat(Puppet.sent(result, "200")).hasSize(2);
    }

    @Test
    public void aNewRequestUnderAnOldBranchIsAFault() {
        String steps = EXCHANGE + "  - {st: 7, user: end-call}\n  - {st: 8, expect: ping}\n";
        String ping = ue.message("ping");

        assertThatCase(ue.sendsAt("3", ping)
                        .sendsAt("7", ping.replace("Call-ID: ", "Call-ID: new"))
                        .run(steps))
                .failedAt("8")
                .hasFaultsIn("Via[1];branch");
    }

    @Test
    public void backgroundTrafficIsAnsweredAndConsumesNoStep() {
        ue.sendsAt(
                "3",
                "\r\n\r\n",
                ue.request("OPTIONS"),
                ue.request("REGISTER", "Expires: 4294967295"),
                ue.request("PUBLISH"),
                ue.request("MESSAGE", "P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcdata.sds"),
                ue.message("ping"));

        CaseResult result = ue.run(EXCHANGE);

        assertThatCase(result).passedClean();
        assertThat(Puppet.sent(result, "200")).hasSize(5);
        assertThat(result.trace().stream().map(TraceEntry::note))
                .contains("keep-alive", "registration", "publication", "for another service");
    }

    @DataProvider
    Object[] strangers() {
        return new Object[] {new Endpoint("127.0.0.3", 5062), new Endpoint("127.0.0.1", 7000)};
    }

    @Test
    public void theUeMaySendFromAnotherPortThanItListensOn() {
        ue.onStep("3", reply -> {
            reply.complete("done");
            ue.sendFrom(new Endpoint("127.0.0.1", 7000), ue.message("ping"));
        });

        assertThatCase(ue.run(EXCHANGE)).passedClean();
    }

    @Test(dataProvider = "strangers")
    public void aStrangerNeitherPassesNorFailsAStep(Endpoint stranger) {
        ue.onStep("3", reply -> {
            reply.complete("done");
            ue.sendFrom(stranger, ue.message("ping").replace(":5062", ":" + stranger.port()));
            ue.sendFrom(stranger, "garbage");
        });

        CaseResult result = ue.run(EXCHANGE);

        assertThat(result.findings()).extracting(Finding::actual).containsExactly("nothing in 5 s");
        assertThat(result.notChecked()).singleElement().asString().contains(stranger.toString());
    }

    @Test
    public void aRequestDuringTheResetCannotPassAStep() {
        ue.onStep("reset", reply -> {
            ue.send(ue.message("ping"));
            ue.in(50, () -> reply.complete("done"));
        });

        assertThatCase(ue.run("steps: [{st: 1, user: end-call}, {st: 2, expect: ping, tp: 1, verdict: P}]\n"))
                .failedAt("2");
    }

    @Test
    public void aLateCopyFromTheCaseBeforeIsNotJudged() {
        String late = ue.message("ping");
        assertThatCase(ue.sendsAt("3", late).run(EXCHANGE)).passed();
        Puppet next = new Puppet().after(ue);

        assertThatCase(
                        next.sendsAt("1", late)
                                .run(
                                        "steps: [{st: 1, user: end-call}, {st: 2, expect: ping, within: 1s, tp: 1, verdict: F}]\n"))
                .passed();
    }

    @Test
    public void theSsRepeatsItsOkUntilTheAckAndThenEndsTheCall() {
        AtomicInteger copies = new AtomicInteger();
        ue.sendsAt("1", ue.request("INVITE")).on("200", ok -> {
            if (copies.incrementAndGet() == 3) {
                ue.send(ue.inDialog("ACK", 1, ok));
            }
        });

        CaseResult result = ue.run(OUTGOING);

        assertThatCase(result).passedClean();
        List<Long> times = Puppet.sent(result, "200");
        assertThat(times.stream().map(time -> time - times.get(0))).containsExactly(0L, 500L, 1500L);
        assertThat(Puppet.sent(result, "BYE")).hasSize(1);
    }

    @Test
    public void aFailureToAnInviteIsRepeatedUntilItsAck() {
        AtomicInteger copies = new AtomicInteger();
        ue.sendsAt("1", ue.request("INVITE")).on("486", busy -> {
            if (copies.incrementAndGet() == 2) {
                ue.send(ue.inDialog("ACK", 1, busy));
            }
        });

        CaseResult result = ue.run(OUTGOING.replace("send: 200", "send: 486") + "  - {st: 5, wait: 10s}\n");

        assertThatCase(result).passedClean();
        assertThat(Puppet.sent(result, "486")).hasSize(2);
    }

    @Test
    public void eachCopyOfTheUesOkGetsAnAck() {
        ue.on("INVITE", invite -> {
            ue.send(Puppet.response(200, invite));
            ue.in(500, () -> ue.send(Puppet.response(200, invite)));
        });

        CaseResult result = ue.run(INCOMING);

        assertThatCase(result).passedClean();
        assertThat(Puppet.sent(result, "ACK")).hasSize(2);
    }

    @Test
    public void thePostambleCancelsARingingCallAfterAFail() {
        ue.on("INVITE", invite -> {
            ue.send(Puppet.response(180, invite));
            ue.on("CANCEL", cancel -> {
                ue.send(Puppet.response(200, cancel));
                ue.send(Puppet.response(487, invite));
            });
        });

        CaseResult result = ue.run(INCOMING);

        assertThatCase(result).failedAt("2");
        assertThat(result.trace().stream().map(TraceEntry::summary))
                .containsSubsequence("CANCEL", "487 Reason (INVITE)", "ACK");
        assertThat(result.durationMillis()).isLessThan(100);
    }

    @Test
    public void aUeThatIgnoresThePostambleIsInconclusive() {
        assertThatCase(ue.on("BYE", ignored -> {}).run(INCOMING))
                .endedAt(Verdict.INCONC, "postamble")
                .hasPurpose("1", Verdict.PASS);
    }
}
