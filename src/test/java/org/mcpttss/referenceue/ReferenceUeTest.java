package org.mcpttss.referenceue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.mcpttss.referenceue.Bench.B;

import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.testng.annotations.Test;

public class ReferenceUeTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private static Settings settings(int sipPort, int upperTesterPort, ServerSocket server) {
        return new Settings(
                LOOPBACK,
                sipPort,
                upperTesterPort,
                (InetSocketAddress) server.getLocalSocketAddress(),
                "tcp",
                Bench.PSI,
                Bench.A,
                Bench.PUBLIC_ID,
                1,
                Set.of(),
                Set.of());
    }

    @Test
    public void portInUseIsNamed() throws Exception {
        try (ServerSocket tcp = new ServerSocket(0, 1, LOOPBACK);
                DatagramSocket udp = new DatagramSocket(0, LOOPBACK)) {
            assertThatIOException()
                    .isThrownBy(() -> ReferenceUe.start(settings(udp.getLocalPort(), 0, tcp)))
                    .withMessageContaining("UDP port " + udp.getLocalPort());
            assertThatIOException()
                    .isThrownBy(() -> ReferenceUe.start(settings(0, tcp.getLocalPort(), tcp)))
                    .withMessageContaining("TCP (upper tester) port " + tcp.getLocalPort());
        }
    }

    @Test
    public void closeLeavesNoThread() throws Exception {
        ReferenceUe.warmUp();
        ThreadGroup group = new ThreadGroup("reference-ue-test");
        try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK)) {
            FutureTask<ReferenceUe> start = new FutureTask<>(() -> ReferenceUe.start(settings(0, 0, server)));
            new Thread(group, start).start();
            ReferenceUe ue = start.get();
            Thread[] threads = new Thread[20];
            int count = group.enumerate(threads);
            ue.close();
            assertThat(count).isPositive();
            for (Thread thread : Arrays.copyOf(threads, count)) {
                thread.join(10_000);
                assertThat(thread.isAlive()).as(thread.getName()).isFalse();
            }
        }
    }

    @Test
    public void checkUsesUpTheNoticeOfItsPeer() throws Exception {
        try (Bench bench = Bench.udp()) {
            bench.invite(B, "Manual", "");
            assertThat(bench.act("check", "'shown':'incoming-call','peer':'" + Bench.C + "'"))
                    .isEqualTo("no");
            assertThat(bench.act("check", "'shown':'incoming-call','peer':'" + B + "'"))
                    .isEqualTo("yes");
            assertThat(bench.shown("incoming-call")).isEqualTo("no");
        }
    }

    @Test
    public void resetDropsACallWithoutAWord() throws Exception {
        try (Bench bench = Bench.udp()) {
            Bench.Leg leg = bench.answer(bench.dial(B, ""), bench.sdp());
            bench.act("reset", "");
            bench.request(leg, "BYE", "");
            bench.expect("SIP/2.0 481");
            assertThat(bench.act("end-call", "")).isEqualTo("not-offered");
        }
    }

    @Test
    public void badInputIsRefusedAndHarmsNothing() throws Exception {
        try (Bench bench = Bench.udp()) {
            assertThat(bench.act("dance", "")).isEqualTo("unsupported");
            assertThat(bench.post("{'action':")).startsWith("400 ");
            assertThat(bench.act("private-call", "")).startsWith("400 ").contains("target");
            assertThat(bench.act("private-call", "'target':'" + B + "','emergency':'yes'"))
                    .startsWith("400 ");
            bench.send("not SIP\r\n\r\n");
            String withDtd = "<!DOCTYPE mcpttinfo [<!ENTITY b '" + B + "'>]>" + Bench.info("&b;", "", "");
            bench.request(bench.newLeg(), "MESSAGE", Bench.multipart(withDtd));
            bench.expect("SIP/2.0 400");
            bench.invite(B, "Auto", "", "Require: sec-agree");
            assertThat(bench.expect("SIP/2.0 420").header("Unsupported")).isEqualTo("sec-agree");
        }
    }

    @Test
    public void faultChangesTheMessageThatItNames() throws Exception {
        try (Bench bench = new Bench("127.0.0.1", "udp", 1, Set.of(CallFault.UNKNOWN_URGENCY), Set.of())) {
            bench.actOn("request-call-back", B);
            assertThat(bench.grantMessage().element("urgency-ind")).isEqualTo("urgent");
            assertThat(CallFault.UNKNOWN_URGENCY.id()).isEqualTo("unknown-urgency");
        }
    }
}
