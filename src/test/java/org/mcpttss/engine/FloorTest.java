package org.mcpttss.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mcpttss.suite.CaseResultAssert.assertThatCase;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Floor control in a call, against a UE that does only what a test tells it. */
public class FloorTest {
    private static final String REQUEST = "80cc0003 0a0b0c0d 4d435054 0d028400";
    private static final String RELEASE = "84cc0003 0a0b0c0d 4d435054 0d028400";
    private static final String SDP = "v=0\r\no=- 1 1 IN IP4 127.0.0.1\r\ns=-\r\nc=IN IP4 127.0.0.1\r\nt=0 0\r\n"
            + "m=audio 7000 RTP/AVP 99\r\na=rtpmap:99 AMR-WB/16000\r\nm=application 7002 udp MCPTT\r\n";
    static final String CALL = """
            steps:
              - {st: 1, send: INVITE}
              - {st: 2, expect: any-ok, tp: 1, verdict: P}
              - {st: 3, send: ACK}
            """;
    private static final String ASKS = CALL + """
              - {st: 4, user: ptt-press}
              - {st: 5, expect: floor/request, tp: 1, verdict: P}
            """;
    private static final String REVOKED = ASKS + """
              - {st: 6, send: floor/granted}
              - {st: 7, wait: 1s}
              - {st: 8, send: floor/revoke}
              - {st: 9, expect: floor/release, tp: 1, verdict: P}
              - {st: 10, wait: 3s}
            """;
    private static final String REPEATS = CALL + """
              - {st: 4, user: ptt-press}
              - {st: 5, expect: floor/request, times: $counters.c101, after: $timers.t101, tolerance: 200ms, tp: 1, verdict: P}
              - {st: 6, expect: floor/request, after: $timers.t101, tolerance: 200ms, tp: 1, verdict: F}
            """;

    private Puppet ue;

    static Puppet answering() {
        Puppet ue = new Puppet();
        return ue.on(
                "INVITE",
                invite -> ue.send(Puppet.response(200, invite)
                                .replace(
                                        "Content-Length: 0",
                                        "Content-Type: application/sdp\r\nContent-Length: " + SDP.length())
                        + SDP));
    }

    @BeforeMethod
    void newUe() {
        ue = answering();
    }

    private void floor(long delay, String hex) {
        ue.sendMedia("application", delay, Bytes.of(HexFormat.of().parseHex(hex.replace(" ", ""))));
    }

    private void presses(String hex, long... times) {
        ue.onStep("4", reply -> {
            reply.complete("done");
            Arrays.stream(times).forEach(time -> floor(time, hex));
        });
    }

    private void speaks(int frames) {
        IntStream.range(0, frames).forEach(i -> ue.sendMedia("audio", 1 + 20L * i, RtpCodec.packet(99, false, 1, i)));
    }

    @Test
    public void speechThatStopsAtTheRevocationPasses() {
        presses(REQUEST, 1);
        ue.onFloor("granted", () -> speaks(55)).onFloor("revoke", () -> floor(1, RELEASE));

        assertThatCase(ue.run(REVOKED)).passed();
    }

    @Test
    public void speechThatGoesOnAfterItFails() {
        presses(REQUEST, 1);
        ue.onFloor("granted", () -> speaks(150)).onFloor("revoke", () -> floor(1, RELEASE));

        CaseResult result = ue.run(REVOKED);

        assertThatCase(result).failedAt("10");
        assertThat(result.reason())
                .isEqualTo("Expected speech only while the UE has the floor, but got speech after Floor Revoke.");
    }

    @Test
    public void speechWithNoGrantFails() {
        presses(REQUEST, 1);
        ue.onFloor("deny", () -> speaks(20));

        assertThatCase(ue.run(ASKS + "  - {st: 6, send: floor/deny}\n  - {st: 7, wait: 1s}\n"))
                .failedAt("7");
    }

    @Test
    public void aRepeatedRequestGetsItsAnswerAgainAndConsumesNoStep() {
        presses(REQUEST, 1, 500);

        CaseResult result = ue.run(ASKS + "  - {st: 6, send: floor/deny}\n  - {st: 7, wait: 1s}\n");

        assertThatCase(result).passed();
        assertThat(Puppet.sent(result, "Floor Deny")).hasSize(2);
    }

    @Test
    public void soDoesARequestThatRepeatsAnImplicitOne() {
        String offer = SDP + "a=fmtp:MCPTT mc_implicit_request\r\n";
        ue.sendsAt(
                        "1",
                        ue.request("INVITE", "Content-Type: application/sdp")
                                        .replace("Length: 0", "Length: " + offer.length())
                                + offer)
                .on("200", ok -> ue.send(ue.inDialog("ACK", 1, ok)))
                .onFloor("granted", () -> ue.onFloor("granted", () -> {}).in(0, () -> floor(1, REQUEST)));

        CaseResult result = ue.run("""
                steps:
                  - {st: 1, user: end-call}
                  - {st: 2, expect: call, tp: 1, verdict: P}
                  - {st: 3, send: 200}
                  - {st: 4, expect: any-ack}
                  - {st: 5, send: floor/granted}
                  - {st: 6, wait: 1s}
                """);

        assertThatCase(result).passed();
        assertThat(Puppet.sent(result, "Floor Granted")).hasSize(2);
    }

    @Test
    public void aReleaseThatAsksForItIsAcknowledged() {
        presses(REQUEST, 1);
        ue.onFloor("revoke", () -> floor(1, RELEASE.replace("84cc", "94cc")));

        CaseResult result = ue.run(REVOKED);

        assertThatCase(result).passed();
        assertThat(Puppet.sent(result, "Floor Ack")).hasSize(1);
    }

    @Test
    public void anotherMessageFailsAtTheStepAndNotAsATimeOut() {
        presses(RELEASE, 1);

        assertThat(ue.run(ASKS).findings())
                .extracting(Finding::step, Finding::field, Finding::actual)
                .contains(tuple("5", "floor/type", "release"));
    }

    @Test
    public void aMessageThatNoStepExpectsFails() {
        presses(REQUEST, 1);
        ue.onFloor("granted", () -> floor(100, RELEASE));

        assertThatCase(ue.run(REVOKED)).failedAt("7");
    }

    @Test
    public void theSsSpeaksOnlyWhileAnotherUserHasTheFloor() {
        CaseResult result = ue.run(CALL + """
                  - {st: 4, wait: 1s}
                  - {st: 5, send: floor/taken}
                  - {st: 6, wait: 1s}
                  - {st: 7, send: floor/idle}
                  - {st: 8, wait: 1s}
                """);

        long taken = Puppet.sent(result, "Floor Taken").get(0);
        long idle = Puppet.sent(result, "Floor Idle").get(0);
        assertThat(Puppet.sent(result, "RTP")).hasSizeGreaterThan(40).allMatch(time -> time >= taken && time <= idle);
    }

    @DataProvider
    Object[][] timers() {
        return new Object[][] {
            {new long[] {1, 2100, 4000}, null},
            {new long[] {1, 1700, 3700}, "5.2"},
            {new long[] {1, 2001, 4300}, "5.3"},
            {new long[] {1, 2001, 4001, 6001}, "6"},
        };
    }

    @Test(dataProvider = "timers")
    public void timersAndCountersAreThoseOfTheProfileHoweverTheRunIsShortened(long[] times, String failedStep) {
        presses(REQUEST, times);

        assertThat(ue.scaled(0.01).run(REPEATS).step()).isEqualTo(failedStep);
    }
}
