package org.mcpttss.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.Bench;
import org.mcpttss.input.Yaml;
import org.mcpttss.message.Field;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.port.LivePorts;
import org.mcpttss.port.VirtualWire;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.TestCase;
import org.mcpttss.uppertester.UpperTester;

/** A UE and its user in virtual time, which do only what a test tells them. Times are in milliseconds. */
final class Puppet {
    static final Endpoint SS = new Endpoint("127.0.0.1", 5060);
    static final Endpoint UE = new Endpoint("127.0.0.1", 5062);

    /** Small tables, so that a test shows only what it is about. */
    private static final String TABLES = """
            messages:
              ping: {method: MESSAGE, key: [Subject], clause: RFC 3428 4, fields: {Subject: ping, Privacy: {absent: true}}}
              pong: {derive: ping, fields: {Subject: pong}, strict: {Date: {absent: true}}, advice: {Server: {absent: true}}}
              call: {method: INVITE}
              any-ok: {status: 200}
              any-ack: {method: ACK}
              any-bye: {method: BYE}
              watch: {method: SUBSCRIBE, key: [Event], fields: {Event: presence}}
              hello: {method: REGISTER, fields: {Expires: {range: {min: 1, max: 9999}}}}
              goodbye: {method: REGISTER, fields: {Expires: 0}}
              news: {method: NOTIFY, fields: {Event: presence, Subscription-State: active}}
              unused: {derive: [watch, hello, goodbye, news, ping, pong, call, any-ok, any-ack, any-bye, unused]}
            """;

    final Timeline timeline = Timeline.virtual(Instant.parse("2026-01-01T00:00:00Z"));
    private final VirtualWire wire = new VirtualWire(SS, this::hear);
    private final List<String> settings =
            new ArrayList<>(List.of("ue.address=" + UE, "upper-tester.url=http://127.0.0.1:1/"));
    private final Map<String, Consumer<CompletableFuture<String>>> actions = new HashMap<>();
    private final Map<String, Consumer<SipMessage>> reactions = new HashMap<>();
    private final Map<String, Runnable> floorReactions = new HashMap<>();
    private Field ssSdp;
    private boolean strict;
    private double timeScale = 1;
    private Set<String> leftovers = Set.of();
    private TestCase plan;
    private Setup setup;
    private Engine engine;
    private int serial;

    Puppet set(String setting) {
        settings.add(setting);
        return this;
    }

    Puppet strict() {
        strict = true;
        return this;
    }

    Puppet scaled(double scale) {
        timeScale = scale;
        return this;
    }

    Puppet after(Puppet earlier) {
        leftovers = earlier.engine.leftovers();
        return this;
    }

    /** What happens when the user of a step is asked. With none, the reply is done, or yes. */
    Puppet onStep(String label, Consumer<CompletableFuture<String>> action) {
        actions.put(label, action);
        return this;
    }

    /** The user of a step replies done at once, and the UE then sends these. */
    Puppet sendsAt(String label, String... messages) {
        return onStep(label, reply -> {
            reply.complete("done");
            Arrays.stream(messages).forEach(this::send);
        });
    }

    /** What the UE does with a method or a status. With none, it answers a request with 200. */
    Puppet on(String kind, Consumer<SipMessage> reaction) {
        reactions.put(kind, reaction);
        return this;
    }

    void in(long millis, Runnable task) {
        timeline.after(Duration.ofMillis(millis), task);
    }

    void send(String message) {
        sendFrom(UE, message);
    }

    void sendFrom(Endpoint source, String message) {
        in(1, () -> wire.deliver(new Packet("sip", "udp", source, SS, Bytes.ofLatin1(message))));
    }

    /** Sends to the port of a section in the SS's last SDP. */
    void sendMedia(String section, long delay, Bytes bytes) {
        in(delay, () -> {
            Endpoint to = new Endpoint(SS.host(), Integer.parseInt(CallMedia.of(ssSdp, section, "port")));
            wire.deliver(new Packet(
                    section.equals("audio") ? "rtp" : "rtcp", "udp", new Endpoint(UE.host(), 7002), to, bytes));
        });
    }

    /** What the UE does with a floor message, by its type. */
    Puppet onFloor(String type, Runnable reaction) {
        floorReactions.put(type, reaction);
        return this;
    }

    String request(String method, String... headers) {
        serial++;
        return method + " sip:ss@example.org SIP/2.0\r\nVia: SIP/2.0/UDP " + UE + ";branch=z9hG4bK" + serial
                + "\r\nFrom: <sip:a@example.org>;tag=a\r\nTo: <sip:ss@example.org>\r\nCall-ID: call" + serial
                + "\r\nCSeq: 1 " + method
                + "\r\nContact: <sip:a@" + UE + ">\r\n" + lines(headers) + "Content-Length: 0\r\n\r\n";
    }

    String message(String subject, String... headers) {
        return request(
                "MESSAGE", "Subject: " + subject + (headers.length == 0 ? "" : "\r\n" + String.join("\r\n", headers)));
    }

    /** A request in the dialog that a response of the SS has made. */
    String inDialog(String method, int sequence, SipMessage response) {
        return request(method)
                .replaceFirst("To: .*", "To: " + response.written("To").get(0))
                .replaceFirst("Call-ID: .*", "Call-ID: " + response.callId())
                .replace("CSeq: 1 ", "CSeq: " + sequence + " ");
    }

    static String response(int status, SipMessage request) {
        return "SIP/2.0 " + status + " Reason\r\n"
                + Stream.of("Via", "From", "To", "Call-ID", "CSeq")
                        .map(name -> name + ": " + String.join(", ", request.written(name))
                                + (name.equals("To") && request.toTag().isEmpty() ? ";tag=ue" : "") + "\r\n")
                        .collect(Collectors.joining())
                + "Contact: <sip:a@" + UE + ">\r\nContent-Length: 0\r\n\r\n";
    }

    private static String lines(String... headers) {
        return Arrays.stream(headers).map(header -> header + "\r\n").collect(Collectors.joining());
    }

    private void hear(Packet packet) {
        if (!packet.protocol().equals("sip")) {
            FloorDecoder.decode(packet.bytes())
                    .forEach(floor -> floorReactions
                            .getOrDefault(FloorDecoder.fields(floor).valueOf("type"), () -> {})
                            .run());
            return;
        }
        SipMessage message = SipDecoder.decode(packet.bytes());
        ssSdp = message.sdp().orElse(ssSdp);
        Consumer<SipMessage> reaction =
                reactions.get(message.isRequest() ? message.method() : String.valueOf(message.status()));
        if (reaction != null) {
            reaction.accept(message);
        } else if (message.isRequest() && !message.is("ACK")) {
            send(response(200, message));
        }
    }

    /** Runs a case with these keys. Its test purposes are those that the text names. */
    CaseResult run(String yaml) {
        CaseResult result = runLive(yaml);

        // Whatever a test makes happen, its recording must give the same verdict.
        assertThat(org.mcpttss.replay.Recording.of(result).play(plan, setup, SipDecoder::decode, Observer.NONE))
                .extracting(CaseResult::verdict, CaseResult::step, CaseResult::findings, CaseResult::purposes)
                .as("the replay")
                .containsExactly(result.verdict(), result.step(), result.findings(), result.purposes());
        return result;
    }

    private CaseResult runLive(String yaml) {
        String purposes = Pattern.compile("tp: (\\d)")
                .matcher(yaml)
                .results()
                .map(tp -> tp.group(1) + ": Some purpose.")
                .distinct()
                .collect(Collectors.joining(", "));
        String text = "format: 1\nid: t\ntitle: T\norigin: {kind: derived, from: RFC 0}\npurposes: {" + purposes + "}\n"
                + yaml + TABLES;
        Profile profile = ProfileLoader.defaults("puppet", settings, Map.of());
        plan = Bench.CATALOGUE
                .plan(List.of(CaseFile.read(Path.of("t.yaml"), Yaml.parse(text, "t.yaml"))), profile)
                .get(0);
        UpperTester user = request -> {
            CompletableFuture<String> reply = new CompletableFuture<>();
            in(
                    1,
                    () -> actions.getOrDefault(request.step(), own -> own.complete(request.isCheck() ? "yes" : "done"))
                            .accept(reply));
            return reply;
        };
        setup = new Setup(profile, strict, timeScale, leftovers);
        engine = new Engine(plan, setup, new LivePorts(wire, user, timeline), timeline, Observer.NONE);
        return engine.run();
    }

    /** The times at which the SS sent messages whose summary starts so. */
    static List<Long> sent(CaseResult result, String summary) {
        return result.trace().stream()
                .filter(entry ->
                        entry.kind() == TraceEntry.Kind.TO_UE && entry.summary().startsWith(summary))
                .map(entry -> entry.micros() / 1000)
                .toList();
    }
}
