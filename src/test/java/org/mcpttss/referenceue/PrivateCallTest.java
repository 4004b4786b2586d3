package org.mcpttss.referenceue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcpttss.referenceue.Bench.B;
import static org.mcpttss.referenceue.Bench.C;
import static org.mcpttss.referenceue.Bench.D;
import static org.mcpttss.referenceue.Bench.info;
import static org.mcpttss.referenceue.Bench.multipart;
import static org.mcpttss.referenceue.Bench.xml;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class PrivateCallTest {

    @Test
    public void forcedEmergencyCallWithFloorControlSaysSo() throws Exception {
        try (Bench bench = Bench.udp()) {
            Wire invite = bench.dial(B, ",'commencement':'forced','emergency':true,'floor-control':true")
                    .validated();
            assertThat(invite.header("Priv-Answer-Mode")).isEqualTo("Auto;require");
            assertThat(invite.header("Answer-Mode")).isNull();
            assertThat(invite.header("Resource-Priority")).isEqualTo("mcpttp.8");
            assertThat(invite.headers("Accept-Contact")).hasSize(2);
            assertThat(invite.header("Contact")).contains(";+g.3gpp.mcptt", ";audio", "icsi-ref=\"urn%3Aurn-7%3A3gpp");
            assertThat(invite.element("emergency-ind")).isEqualTo("true");
            assertThat(invite.element("mcptt-client-id")).startsWith("urn:uuid:");
            assertThat(invite.text()).contains("udp MCPTT\r\na=fmtp:MCPTT mc_queueing;mc_priority=3;mc_granted\r\n");
        }
    }

    @Test
    public void cancelWaitsForAProvisionalResponseAndALateAnswerGetsBye() throws Exception {
        try (Bench bench = Bench.udp()) {
            Wire invite = bench.dial(B, "");
            bench.act("end-call", "");
            bench.expectNothing();
            bench.respond(invite, 180, "");
            Wire cancel = bench.expect("CANCEL " + Bench.PSI);
            assertThat(cancel.header("Via")).isEqualTo(invite.header("Via"));
            bench.respond(cancel, 200, "");
            bench.answer(invite, bench.sdp());
            bench.expect("BYE");
        }
    }

    @Test
    public void reliableRingingIsAcknowledged() throws Exception {
        try (Bench bench = Bench.udp()) {
            Wire invite = bench.dial(B, ",'commencement':'manual'");
            bench.respond(invite, 180, "", "Require: 100rel", "RSeq: 7");
            Wire prack = bench.expect("PRACK " + Bench.SESSION);
            assertThat(prack.header("RAck")).isEqualTo("7 1 INVITE");
            bench.respond(prack, 200, "");
            bench.answer(invite, bench.sdp());
            bench.act("end-call", "");
            assertThat(bench.expect("BYE").header("CSeq")).isEqualTo("3 BYE");
        }
    }

    @Test
    public void answerWaitsForPrackAndByeForAck() throws Exception {
        try (Bench bench = Bench.udp(Habit.RELIABLE_RINGING, Habit.PLAIN_SDP_ANSWER)) {
            bench.invite(B, "Manual", "");
            Wire ringing = bench.expect("SIP/2.0 180");
            bench.act("accept-call", "");
            bench.request(
                    Bench.leg(ringing), "PRACK", "", "RAck: " + ringing.header("RSeq") + " " + ringing.header("CSeq"));
            assertThat(bench.expect("SIP/2.0 200").header("CSeq")).endsWith("PRACK");
            Wire ok = bench.expect("SIP/2.0 200");
            assertThat(ok.header("Content-Type")).isEqualTo("application/sdp");
            bench.act("end-call", "");
            bench.expectNothing();
            bench.ack(ok);
            bench.expect("BYE");
        }
    }

    @DataProvider
    public Object[][] cancelOrders() {
        return new Object[][] {{new Habit[0], "200", "487"}, {new Habit[] {Habit.CANCEL_487_FIRST}, "487", "200"}};
    }

    @Test(dataProvider = "cancelOrders")
    public void cancelledCallStopsRinging(Habit[] habits, String first, String second) throws Exception {
        try (Bench bench = Bench.udp(habits)) {
            Wire invite = bench.invite(B, "Manual", "");
            String to = bench.expect("SIP/2.0 180").header("To");
            bench.cancel(invite);
            assertThat(bench.expect("SIP/2.0 " + first).header("To")).isEqualTo(to);
            assertThat(bench.expect("SIP/2.0 " + second).header("To")).isEqualTo(to);
            assertThat(bench.act("accept-call", "")).isEqualTo("not-offered");
        }
    }

    @Test
    public void callsAreKeptApartUpToTheLimit() throws Exception {
        try (Bench bench = new Bench("127.0.0.1", "udp", 2, Set.of(), Set.of())) {
            bench.invite(B, "Auto", "");
            Bench.Leg first = bench.ack(bench.expect("SIP/2.0 200"));
            bench.invite(C, "Manual", "");
            bench.expect("SIP/2.0 180");
            bench.invite(D, "Auto", "");
            bench.ack(bench.expect("SIP/2.0 486"));
            assertThat(bench.actOn("private-call", D)).isEqualTo("not-offered");
            bench.act("decline-call", "");
            Wire declined = bench.expect("SIP/2.0 480");
            assertThat(declined.header("Warning")).isEqualTo("399 127.0.0.1 \"110 user declined the call invitation\"");
            bench.ack(declined);
            bench.act("end-call", "'peer':'" + B + "'");
            assertThat(bench.expect("BYE").header("Call-ID")).isEqualTo(first.callId());
        }
    }

    @Test
    public void eitherSideChangesACallThatTheServerStarted() throws Exception {
        try (Bench bench = Bench.udp()) {
            bench.invite(B, "Auto", "");
            Bench.Leg leg = bench.ack(bench.expect("SIP/2.0 200"));
            bench.act("upgrade-call", "");
            bench.respond(bench.expect("INVITE " + Bench.SESSION), 403, "");
            bench.expect("ACK");
            assertThat(bench.act("downgrade-call", "")).isEqualTo("not-offered");

            String upgrade = info(B, xml("emergency-ind", xml("mcpttBoolean", "true")), "");
            bench.request(leg, "INVITE", multipart(bench.sdp("a=sendonly"), upgrade));
            Wire ok = bench.expect("SIP/2.0 200");
            assertThat(ok.text()).contains("a=recvonly");
            bench.ack(ok);
            assertThat(bench.shown("emergency-call")).isEqualTo("yes");

            bench.act("downgrade-call", "");
            bench.act("hold-call", "");
            Wire downgrade = bench.expect("INVITE");
            assertThat(downgrade.element("emergency-ind")).isEqualTo("false");
            assertThat(List.of(downgrade.header("From"), downgrade.header("To"), downgrade.header("Route")))
                    .containsExactly(leg.ue(), leg.server(), bench.route());
            bench.answer(downgrade, bench.sdp());
            Wire hold = bench.expect("INVITE");
            assertThat(hold.text()).contains("a=sendonly").doesNotContain("Answer-Mode");
            bench.answer(hold, bench.sdp("a=recvonly"));
            assertThat(bench.shown("emergency-ended")).isEqualTo("yes");

            bench.request(leg, "UPDATE", "", "Supported: timer", "Session-Expires: 90;refresher=uac");
            assertThat(bench.expect("SIP/2.0 200").header("Session-Expires")).isEqualTo("90;refresher=uac");
            bench.act("end-call", "");
            assertThat(bench.expect("BYE").header("CSeq")).isEqualTo("4 BYE");
            bench.request(leg, "BYE", "");
            bench.expect("SIP/2.0 200");
        }
    }

    @DataProvider
    public Object[][] refreshes() {
        return new Object[][] {{new Habit[0], "INVITE"}, {new Habit[] {Habit.REFRESH_BY_UPDATE}, "UPDATE"}};
    }

    @Test(dataProvider = "refreshes")
    public void refresherRefreshes(Habit[] habits, String method) throws Exception {
        try (Bench bench = Bench.udp(habits)) {
            bench.answer(bench.dial(B, ""), bench.sdp(), "Session-Expires: 2;refresher=uac");
            assertThat(bench.expect(method + " " + Bench.SESSION).header("Session-Expires"))
                    .isEqualTo("2;refresher=uac");
        }
    }

    @Test
    public void sessionThatThePeerDoesNotRefreshEnds() throws Exception {
        try (Bench bench = Bench.udp()) {
            bench.answer(bench.dial(B, ""), bench.sdp(), "Session-Expires: 1;refresher=uas");
            bench.expect("BYE");
            assertThat(bench.shown("call-ended")).isEqualTo("yes");
        }
    }

    @Test
    public void aliasIsCalledAgainAsTheUserWhomThe300Names() throws Exception {
        try (Bench bench = Bench.udp()) {
            Wire first = bench.dial("sip:driver@mcptt.example.org", ",'functional-alias':true");
            assertThat(first.element("call-to-functional-alias-ind")).isEqualTo("true");
            bench.respond(first, 300, multipart(info(B, Bench.wrapped("mcptt-request-uri", C), "")));
            bench.expect("ACK " + Bench.PSI);
            Wire second = bench.expect("INVITE");
            assertThat(second.recipient()).isEqualTo(C);
            assertThat(second.element("call-to-functional-alias-ind")).isNull();
            assertThat(second.element("called-functional-alias-URI")).isEqualTo("sip:driver@mcptt.example.org");
        }
    }

    @DataProvider
    public Object[][] payloadFormats() {
        return new Object[][] {{"max-red=0", 33, 0xF140}, {"octet-align=1", 34, 0xF014}, {"mode-set=0,1", 18, 0xF040}};
    }

    @Test(dataProvider = "payloadFormats")
    public void audioIsAmrWbAsNegotiatedAndItsPortIsFreedAtRelease(String fmtp, int length, int header)
            throws Exception {
        try (Bench bench = Bench.udp()) {
            bench.answer(bench.dial(B, ""), bench.sdp("a=fmtp:99 " + fmtp));
            DatagramPacket packet = bench.audio();
            ByteBuffer first = ByteBuffer.wrap(packet.getData());
            ByteBuffer second = ByteBuffer.wrap(bench.audio().getData());
            assertThat(packet.getLength()).isEqualTo(12 + length);
            assertThat(first.getChar(12)).isEqualTo((char) header);
            assertThat(second.get(1)).isEqualTo((byte) 99);
            assertThat(second.getShort(2) - first.getShort(2)).isOne();
            assertThat(second.getInt(4) - first.getInt(4)).isEqualTo(320);
            bench.act("end-call", "");
            // The selector lets go of a closed socket in its next round, which a second action waits for.
            assertThat(bench.shown("call-ended")).isEqualTo("yes");
            new DatagramSocket(packet.getSocketAddress()).close();
        }
    }
}
