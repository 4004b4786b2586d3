package org.mcpttss.lab;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcpttss.engine.UserRequest;
import org.mcpttss.referenceue.Fault;
import org.mcpttss.referenceue.ReferenceUe;
import org.mcpttss.result.Endpoint;
import org.mcpttss.suite.BuiltInUe;
import org.mcpttss.uppertester.HttpTester;

/** The reference UE in an operator's hand: the harness knows only its SIP address. */
final class Handset implements AutoCloseable {
    private final Endpoint ss = new Endpoint("127.0.0.1", freePort());
    private ReferenceUe ue;

    Handset() throws IOException {
        ue = start(0, "");
    }

    static int freePort() throws IOException {
        try (ServerSocket tcp = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                DatagramSocket udp = new DatagramSocket(tcp.getLocalSocketAddress())) {
            return udp.getLocalPort();
        }
    }

    private ReferenceUe start(int port, String fault) throws IOException {
        Set<Fault> faults =
                Fault.all().stream().filter(one -> one.id().equals(fault)).collect(Collectors.toSet());
        BuiltInUe model = new BuiltInUe(BuiltInUe.profile(List.of(), Map.of()), faults, Set.of());
        return ReferenceUe.start(model.settings(ss, new Endpoint(ss.host(), port), 0));
    }

    void restartWith(String fault) throws IOException {
        int port = ue.sipPort();
        ue.close();
        ue = start(port, fault);
    }

    Path profile(Path folder) throws IOException {
        return Files.writeString(folder.resolve("bench-phone.yaml"), """
                format: 1
                name: bench-phone
                ss: {sip-port: %d}
                ue: {address: "127.0.0.1:%d"}
                pics: {transfer: false}
                upper-tester: {kind: web, listen: "127.0.0.1:0"}
                timers: {reply: 3s, upper-tester: 1ms}
                """.formatted(ss.port(), ue.sipPort()));
    }

    /** Returns what the client's own interface says, such as done or not-offered. */
    String press(String action, Map<String, Object> args) {
        return new HttpTester(ue.upperTester(), Duration.ofSeconds(30))
                .ask(new UserRequest(action, args, "", "", "", null))
                .join();
    }

    @Override
    public void close() {
        ue.close();
    }
}
