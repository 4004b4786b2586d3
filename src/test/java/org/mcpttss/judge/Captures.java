package org.mcpttss.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mcpttss.Bench;
import org.mcpttss.port.capture.CaptureBuilder;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.report.RunFolder;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.testcase.CaseFile;

/** Makes captures from live runs, and judges them. */
final class Captures {
    static final Endpoint UE = new Endpoint("192.0.2.10", 5062);
    static final Endpoint SERVER = new Endpoint("192.0.2.1", 6070);
    static final long START = 1_700_000_000_000_000L;

    private Captures() {}

    static Path file(byte[] content) {
        try {
            return Files.write(Files.createTempFile(Path.of("target"), "capture", ".pcap"), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The pcap that the run itself leaves. */
    static Path own(CaseResult run) throws IOException {
        RunFolder folder = RunFolder.createUnder(Path.of("target/judge-runs"));
        RunInfo info = new RunInfo("0", "p", "s", Map.of(), run.started(), 0, false, 1, List.of(), List.of());
        folder.begin(new RunResult(info, List.of(run)));
        folder.save(run);
        try (Stream<Path> files = Files.list(folder.path())) {
            return files.filter(path -> path.toString().endsWith(".pcap"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** What a sniffer between two machines would have seen of a run: no notes, and a packet of other traffic last. */
    static CaptureBuilder sniffed(CaseResult run, long quietMicros) {
        return sniffed(run, quietMicros, Packet::bytes);
    }

    /** The same, with other bytes in some packets. */
    static CaptureBuilder sniffed(CaseResult run, long quietMicros, Function<Packet, Bytes> content) {
        CaptureBuilder capture = new CaptureBuilder().linkType(1);
        long start = run.started().toEpochMilli() * 1000;
        long last = start;
        for (TraceEntry entry : run.trace()) {
            Packet packet = entry.packet();
            if (packet != null) {
                boolean fromUe = entry.kind() == TraceEntry.Kind.FROM_UE;
                Endpoint from = new Endpoint(
                        (fromUe ? UE : SERVER).host(), packet.from().port());
                Endpoint to =
                        new Endpoint((fromUe ? SERVER : UE).host(), packet.to().port());
                last = start + entry.micros();
                byte[] bytes = content.apply(packet).toArray();
                capture = packet.transport().equals("tcp")
                        ? capture.tcp(last, from, to, bytes)
                        : capture.udp(last, from, to, bytes);
            }
        }
        return capture.udp(
                last + quietMicros, new Endpoint("192.0.2.7", 53), new Endpoint("192.0.2.8", 53), new byte[] {1, 2, 3});
    }

    static RunResult judge(Path capture, List<String> settings, String... cases) {
        List<CaseFile> files = cases.length == 0 ? List.of() : Bench.CATALOGUE.select(List.of(cases));
        Function<List<String>, Profile> profiles = under -> ProfileLoader.defaults(
                "p", Stream.concat(under.stream(), settings.stream()).toList(), Map.of());
        return new CaptureJudge(capture, new CaptureJudge.Options(Bench.CATALOGUE, profiles, false, files, false, 1))
                .judge();
    }

    static RunResult judge(CaptureBuilder capture, String... cases) {
        return judge(file(capture.pcap()), List.of(), cases);
    }

    /** A call-back request with these values. */
    static byte[] request(int number, String user, String urgency) {
        String body = """
                --b
                Content-Type: application/vnd.3gpp.mcptt-info+xml

                <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params><anyExt>
                <request-type>private-call-call-back-request</request-type><urgency-ind>%s</urgency-ind>
                <time-of-request>2023-11-14T22:13:20</time-of-request></anyExt></mcptt-Params></mcpttinfo>
                --b
                Content-Type: application/resource-lists+xml

                <resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists"><list><entry uri="sip:z@op.example"/></list></resource-lists>
                --b--
                """.formatted(urgency).replace("\n", "\r\n");
        String head = """
                MESSAGE sip:pf@op.example SIP/2.0
                Via: SIP/2.0/UDP 192.0.2.10:5062;branch=z9hG4bK%d
                From: <sip:%s@ims.example>;tag=1
                To: <sip:pf@op.example>
                Call-ID: c%d
                CSeq: 1 MESSAGE
                Max-Forwards: 70
                P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
                Accept-Contact: *;+g.3gpp.icsi-ref="urn%%3Aurn-7%%3A3gpp-service.ims.icsi.mcptt";require;explicit
                Content-Type: multipart/mixed;boundary=b
                Content-Length: %d

                """.formatted(number, user, number, body.length()).replace("\n", "\r\n");
        return (head + body).getBytes(UTF_8);
    }
}
