package org.mcpttss.selfcheck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.sip.SipFramer;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Bytes;
import org.mcpttss.testcase.Step;
import org.mcpttss.testcase.TestCase;

/** Tries what the RFCs and the case allow a client to do differently. */
final class LegalChanges {
    /** A longer delay would be a late message, not another order. */
    private static final long LONGEST_DELAY_MICROS = 1_000_000;

    private static final String RECEIVER_REPORT = "80c900010a0b0c0d";

    private final Replays replays;
    private final Script script;
    private final List<Sent> sent = new ArrayList<>();

    private final List<Step.Expect> floor = new ArrayList<>();

    /** A SIP message of the UE that a step took. */
    private record Sent(Step.Expect step, int place, SipMessage sip) {}

    LegalChanges(TestCase testCase, Replays replays) {
        this.replays = replays;
        this.script = replays.script;
        for (Step step : testCase.steps()) {
            if (step instanceof Step.Expect expect
                    && (expect.table().isFloor() || expect.table().isMonp())) {
                floor.add(expect);
            } else if (step instanceof Step.Expect expect && expect.table().isSip()) {
                script.packetsOf(step.label())
                        .forEach(place -> sent.add(new Sent(
                                expect,
                                place,
                                replays.decode(script.packet(place).bytes()))));
            }
        }
        sent.sort(Comparator.comparingInt(Sent::place));
    }

    void tryAll() {
        floor.forEach(step -> script.packetsOf(step.label()).forEach(place -> floor(step, place)));
        for (Sent one : sent) {
            Variety.of(one.sip()).forEach((what, bytes) -> replace(one, what, List.of(bytes)));
            Bytes own = one.sip().message().bytes();
            replace(one, "a retransmission", List.of(own, own));
            replace(one, "keep-alives around it", List.of(Bytes.utf8("\r\n\r\n"), own, Bytes.utf8("\r\n")));
            if (one.sip().root().first("Content-Length").isPresent()) {
                replace(one, "a stream that splits it at every byte", framed(own.latin1(), 1));
                replace(
                        one,
                        "one segment with a keep-alive and two copies",
                        framed("\r\n\r\n" + own.latin1().repeat(2), Integer.MAX_VALUE));
            }
        }
        for (int first = 0; first < sent.size(); first++) {
            for (Sent second : sent.subList(first + 1, sent.size())) {
                reorder(sent.get(first), second);
            }
        }
    }

    private void floor(Step.Expect step, int place) {
        Bytes own = script.packet(place).bytes();
        if (step.table().isMonp()) {
            new MonpEdits(MonpDecoder.decode(own))
                    .variety()
                    .forEach((what, bytes) -> replace(step, place, what, List.of(bytes)));
            return;
        }
        new FloorEdits(FloorDecoder.decode(own).get(0))
                .variety()
                .forEach((what, bytes) -> replace(step, place, what, List.of(bytes)));
        replace(
                step,
                place,
                "a receiver report before it",
                List.of(Bytes.of(HexFormat.of().parseHex(RECEIVER_REPORT)), own));
    }

    private void replace(Sent one, String what, List<Bytes> packets) {
        replace(one.step(), one.place(), what, packets);
    }

    private void replace(Step step, int place, String what, List<Bytes> packets) {
        replays.legal(
                "step " + step.label() + ": " + what,
                script.replacing(
                        place,
                        packets.stream()
                                .map(bytes -> script.carrying(place, bytes))
                                .toList()));
    }

    private static List<Bytes> framed(String stream, int segment) {
        SipFramer framer = new SipFramer();
        List<Bytes> frames = new ArrayList<>();
        int at = 0;
        while (at < stream.length()) {
            byte[] bytes = stream.substring(at, at + Math.min(segment, stream.length() - at))
                    .getBytes(ISO_8859_1);
            frames.addAll(framer.feed(bytes, bytes.length));
            at += bytes.length;
        }
        return frames;
    }

    private void reorder(Sent first, Sent second) {
        String what = "the message of step " + second.step().label() + " ahead of that of step "
                + first.step().label();
        long gap = script.at(second.place()).micros() - script.at(first.place()).micros();
        boolean bothInOneCall = first.sip().isRequest()
                && second.sip().isRequest()
                && first.sip().callId().equals(second.sip().callId());
        if (gap >= LONGEST_DELAY_MICROS) {
            return;
        }
        if (replays.precedence.precedes(first.step().label(), second.step().label())) {
            if (mayOvertake(first, second)) {
                replays.legal(what, script.overtaking(second.place(), first.place()));
            }
        } else if (!bothInOneCall && isRequired(first) && isRequired(second)) {
            replays.legal(what, script.delaying(first.place(), gap + 1));
        }
    }

    /** An optional message has its own time, which a later place might miss. */
    private boolean isRequired(Sent one) {
        return sent.stream()
                        .anyMatch(other -> replays.precedence.precedes(
                                one.step().label(), other.step().label()))
                || !one.step().head().column().isEmpty();
    }

    /** A final response or an ACK can be lost, if between it and the next message there is only the user. */
    private boolean mayOvertake(Sent first, Sent second) {
        boolean losable = first.sip().status() >= 200 || first.sip().is("ACK");
        return losable
                && replays.precedence.before(second.step().label()).stream()
                        .filter(between -> !between.label().equals(first.step().label())
                                && !replays.precedence.precedes(
                                        between.label(), first.step().label()))
                        .allMatch(between -> between instanceof Step.User
                                && between.head().delay().isZero()
                                && second.sip().isRequest());
    }
}
