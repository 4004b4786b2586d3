package org.mcpttss.selfcheck;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpttss.engine.Event;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.http.HttpDecoder;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.monp.MonpType;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipWriter;
import org.mcpttss.profile.OffNetwork;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Level;
import org.mcpttss.result.Packet;
import org.mcpttss.table.Matcher;
import org.mcpttss.table.MessageTable;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.Step;
import org.mcpttss.testcase.TestCase;

/** Makes the message that a step forbids, which a passing run by its nature does not hold. */
final class Forgery {
    private final TestCase testCase;
    private final Replays replays;

    Forgery(TestCase testCase, Replays replays) {
        this.testCase = testCase;
        this.replays = replays;
    }

    Optional<Packet> of(Step.Expect step) {
        if (testCase.file().isOffNetwork() && !step.table().isSip()) {
            return offNetwork(step);
        }
        Optional<Packet> model = replays.script
                .traffic()
                .filter(traffic -> !traffic.fromSs())
                .map(Event.Traffic::packet)
                .filter(packet -> packet.protocol().equals("sip"))
                .findFirst();
        if (step.table().isRtp()) {
            return model.flatMap(packet -> toPort(step, "audio", packet, RtpCodec.packet(96, false, 1, 1)));
        } else if (step.table().isFloor()) {
            return FloorEdits.written(keys(step).stream())
                    .flatMap(bytes -> model.flatMap(packet -> toPort(step, "application", packet, bytes)));
        } else if (step.table().isHttp()) {
            return replays.script
                    .traffic()
                    .map(Event.Traffic::packet)
                    .filter(packet -> packet.protocol().equals("http"))
                    .filter(packet -> step.table().recognises(HttpDecoder.decode(packet.bytes()), Values.NONE))
                    .findFirst();
        }
        Optional<Bytes> bytes = step.table().isResponse()
                ? response(step)
                : Optional.of(earlierTwin(step).orElseGet(() -> request(step)));
        return model.flatMap(
                packet -> bytes.map(own -> new Packet("sip", packet.transport(), packet.from(), packet.to(), own)));
    }

    /** The engine goes by a packet's protocol there, so the port of MONP serves for all. */
    private Optional<Packet> offNetwork(Step.Expect step) {
        OffNetwork link = OffNetwork.of(replays.profile());
        MessageTable table = step.table();
        Optional<Bytes> bytes = table.isRtp()
                ? Optional.of(RtpCodec.packet(96, false, 1, 1))
                : table.isFloor() ? FloorEdits.written(keys(step).stream()) : MonpEdits.written(keys(step).stream());
        String to = table.monpType().map(MonpType::isForGroup).orElse(true) ? link.group() : link.host();
        return bytes.map(own -> new Packet(
                table.isRtp() ? "rtp" : table.isFloor() ? "rtcp" : MonpDecoder.MONP,
                "udp",
                new Endpoint(link.ue(), link.port()),
                new Endpoint(to, link.port()),
                own));
    }

    /** The recorded messages of the steps that a test picks, in the table's order. */
    private Stream<SipMessage> messages(Predicate<Step.Exchange> which) {
        return testCase.steps().stream()
                .filter(step -> step instanceof Step.Exchange exchange
                        && exchange.table().isSip()
                        && which.test(exchange))
                .flatMap(step -> replays.baseline.trace().stream()
                        .filter(entry -> step.label().equals(entry.step())))
                .flatMap(entry -> Stream.ofNullable(entry.packet()))
                .map(packet -> replays.decode(packet.bytes()));
    }

    /** The last message before the step that has the same table, as a new request. */
    private Optional<Bytes> earlierTwin(Step.Expect step) {
        return messages(other -> other instanceof Step.Expect
                        && (step.dialog().isEmpty() || step.opensDialog())
                        && other.opensDialog() == step.opensDialog()
                        && other.table().title().equals(step.table().title())
                        && replays.precedence.precedes(other.label(), step.label()))
                .reduce((first, second) -> second)
                .map(twin -> Bytes.ofLatin1(twin.message()
                        .bytes()
                        .latin1()
                        .replaceFirst(Pattern.quote(twin.branch()), "z9hG4bKselfcheck")
                        .replaceFirst("(?im)^(Call-ID|i)[ \\t]*:.*", "Call-ID: selfcheck")));
    }

    /** A bare request, with the values that its table knows it by. */
    private Bytes request(Step.Expect step) {
        String method = step.table().method();
        String callId = messages(
                        other -> !step.dialog().isEmpty() && other.dialog().equals(step.dialog()))
                .findFirst()
                .map(SipMessage::callId)
                .orElse("selfcheck");
        List<Assignment> keys = keys(step).stream()
                .filter(key -> key.path().length() == 1
                        || PartType.named(key.path().head()).isPresent())
                .toList();
        return SipWriter.request(method, "sip:selfcheck.invalid")
                .header("Via", "SIP/2.0/UDP selfcheck.invalid;branch=z9hG4bKselfcheck")
                .header("From", "<sip:selfcheck.invalid>;tag=1")
                .header(
                        "To",
                        "<sip:selfcheck.invalid>" + (step.dialog().isEmpty() || step.opensDialog() ? "" : ";tag=2"))
                .header("Call-ID", callId)
                .header("CSeq", "9999 " + method)
                .finish(keys, null)
                .message()
                .bytes();
    }

    private static List<Assignment> keys(Step.Expect step) {
        return step.table().rows().stream()
                .filter(row -> step.table().keys().contains(row.path())
                        && row.level() == Level.MUST
                        && !(row.matcher() instanceof Matcher.Differs))
                .flatMap(row -> (row.matcher() instanceof Matcher.Present
                                ? Stream.of("")
                                : row.matcher().operands().stream().limit(1).flatMap(value -> value.literal().stream()))
                        .map(value -> new Assignment(row.path(), value)))
                .toList();
    }

    private Optional<Bytes> response(Step.Expect step) {
        return messages(other -> other.label().equals(step.request()))
                .findFirst()
                .map(request -> {
                    SipWriter response = SipWriter.response(step.table().status());
                    List.of("Via", "From", "To", "Call-ID", "CSeq")
                            .forEach(name -> response.headers(name, request.written(name)));
                    return response.finish(List.of(), null).message().bytes();
                });
    }

    private Optional<Packet> toPort(Step.Expect step, String section, Packet model, Bytes bytes) {
        return messages(other -> other instanceof Step.Send && other.dialog().equals(step.dialog()))
                .flatMap(message -> message.message().select(FieldPath.parse("sdp/" + section + "/port")).stream())
                .findFirst()
                .map(port -> new Packet(
                        section.equals("audio") ? "rtp" : "rtcp",
                        "udp",
                        model.from(),
                        new Endpoint(model.to().host(), Integer.parseInt(port.value())),
                        bytes));
    }
}
