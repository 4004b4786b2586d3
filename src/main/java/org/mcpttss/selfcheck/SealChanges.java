package org.mcpttss.selfcheck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.mcpttss.engine.Event;
import org.mcpttss.protection.Protection;
import org.mcpttss.replay.Recording;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Level;
import org.mcpttss.result.Packet;
import org.mcpttss.result.Verdict;
import org.mcpttss.testcase.Step;
import org.mcpttss.testcase.TestCase;

/** Tries to make each check of protection fail, by changes to the bytes on the wire that need no key. */
final class SealChanges {
    private static final Pattern MIKEY = Pattern.compile("(?<=a=key-mgmt:mikey |\r\n\r\n)ARo[A-Za-z0-9+/=]{200,}");
    private static final Pattern SIGNATURE = Pattern.compile("(?<=SignatureValue>)[A-Za-z0-9+/]");
    private static final Pattern DIGEST = Pattern.compile("(?<=<\\?xml version=)\"1.0\"");
    private static final Pattern CIPHER = Pattern.compile("(?<=CipherValue>)[A-Za-z0-9+/]|(?<=;iv=)[A-Za-z0-9+/]");

    private final TestCase testCase;
    private final Replays replays;
    private final Protection keys;
    private final Recording recording;

    /** A packet as it might have been on the wire, and the words by which the finding that it must give is known. */
    private record Change(String what, String bytes, String finding) {}

    SealChanges(TestCase testCase, Replays replays, Recording recording, Protection keys) {
        this.testCase = testCase;
        this.replays = replays;
        this.recording = recording;
        this.keys = keys;
    }

    void tryAll() {
        // A client that signed in before the case has keys that only a key file would tell.
        boolean opens = reopened(-1, Bytes.EMPTY).stream()
                .map(Recording.Moment::event)
                .toList()
                .equals(recording.moments().stream()
                        .map(Recording.Moment::event)
                        .toList());
        for (Step step : testCase.steps()) {
            if (step instanceof Step.Expect expect && !expect.forbidden()) {
                replays.script.packetsOf(step.label()).stream()
                        .limit(1)
                        .filter(place -> replays.script.packet(place).seal() != null)
                        .forEach(place -> changes(replays.script.packet(place))
                                .forEach(change -> attempt(expect, place, change, opens)));
            }
        }
    }

    private void attempt(Step.Expect step, int place, Change change, boolean opens) {
        String key = step.label() + " protection " + change.what();
        replays.tally.declare(key, "step " + step.label() + ", protection: " + change.what());
        if (!opens || replays.tally.isTripped(key)) {
            return;
        }
        replays.tally.tried(key);
        replays.tally.replayed(false);
        CaseResult result = replays.play(reopened(place, Bytes.ofLatin1(change.bytes())));
        // What cannot be decrypted cannot be recognised either, so the step may be a neighbour.
        if (result.verdict() != Verdict.PASS
                && result.findings().stream()
                        .anyMatch(finding -> finding.level() == Level.MUST
                                && (finding.field() + " " + finding.expected() + " " + finding.actual())
                                        .matches("(?s).*(" + change.finding() + ").*"))) {
            replays.tally.tripped(key);
        } else {
            replays.tally.fault("step " + step.label() + ": " + change.what() + " goes unnoticed: " + result.reason());
        }
    }

    /** Copies of a changed message are changed too. */
    private List<Recording.Moment> reopened(int place, Bytes other) {
        Protection fresh = keys.rewound();
        Bytes old = place < 0 ? Bytes.EMPTY : replays.script.packet(place).onWire();
        List<Recording.Moment> moments = new ArrayList<>();
        for (Recording.Moment moment : recording.moments()) {
            Event event = moment.event();
            if (event instanceof Event.Traffic traffic) {
                Packet packet = traffic.packet();
                Packet wire = new Packet(
                        packet.protocol(),
                        packet.transport(),
                        packet.from(),
                        packet.to(),
                        packet.onWire().equals(old) ? other : packet.onWire());
                event = new Event.Traffic(
                        fresh.open(wire, traffic.fromSs(), recording.started().plusNanos(moment.micros() * 1000)),
                        traffic.fromSs());
            }
            moments.add(new Recording.Moment(moment.micros(), event, moment.step()));
        }
        return moments;
    }

    private List<Change> changes(Packet packet) {
        String wire = packet.onWire().latin1();
        String clear = packet.bytes().latin1();
        List<Change> changes = new ArrayList<>();
        if (!packet.protocol().equals("sip")) {
            changes.add(new Change("a packet in the clear", clear, "srtc?p/mki"));
            changes.add(new Change("a changed packet", flipped(wire, clear.length() - 1, 1), "srtc?p/tag"));
        } else {
            changes.add(new Change(
                    "a changed signature",
                    SIGNATURE.matcher(wire).replaceFirst(SealChanges::other),
                    "SignatureValue that does not verify"));
            if (SIGNATURE.matcher(wire).find()) {
                changes.add(new Change(
                        "XML changed after signing", DIGEST.matcher(wire).replaceFirst("'1.0'"), "DigestValue"));
                changes.add(new Change(
                        "no signatures", wire.replace("mcptt-signed+xml", "mcptt-unseen+xml"), "signatures a part"));
            }
            changes.add(new Change(
                    "a changed cipher text", CIPHER.matcher(wire).replaceFirst(SealChanges::other), "that decrypts"));
            if (CIPHER.matcher(wire).find()
                    && clear.matches("(?s).*(mcptt(URI|String|Boolean)|<(\\w+:)?entry ).*")
                    && !clear.startsWith("SUBSCRIBE")) {
                changes.add(new Change("XML in the clear", clear, "in the clear"));
            }
            MIKEY.matcher(wire).results().limit(1).forEach(found -> changes.addAll(ofMikey(wire, found.group())));
        }
        changes.removeIf(change -> change.bytes().equals(wire));
        return changes;
    }

    /** Each keeps the length. The offsets are those of RFC 3830, from the header and from the signature. */
    private static List<Change> ofMikey(String wire, String base64) {
        String message = new String(Base64.getDecoder().decode(base64), ISO_8859_1);
        UnaryOperator<String> in =
                changed -> wire.replace(base64, Base64.getEncoder().encodeToString(changed.getBytes(ISO_8859_1)));
        List<Change> changes = new ArrayList<>(List.of(
                new Change("another purpose tag in MIKEY", in.apply(flipped(message, 4, 0x30)), "/purpose"),
                new Change(
                        "a changed MIKEY signature",
                        in.apply(flipped(message, message.length() - 66, 1)),
                        "/signature")));
        int first = message.indexOf("sip:");
        int second = message.indexOf("sip:", first + 1);
        if (first > 0 && second > 0) {
            changes.add(new Change(
                    "another MIKEY initiator", in.apply(flipped(message, first + 4, 1)), "/initiator|/responder"));
            changes.add(new Change("another MIKEY responder", in.apply(flipped(message, second + 4, 1)), "/sakke"));
        }
        return changes;
    }

    private static String flipped(String bytes, int at, int bits) {
        return bytes.substring(0, at) + (char) (bytes.charAt(at) ^ bits) + bytes.substring(at + 1);
    }

    private static String other(java.util.regex.MatchResult letter) {
        return letter.group().equals("A") ? "B" : "A";
    }
}
