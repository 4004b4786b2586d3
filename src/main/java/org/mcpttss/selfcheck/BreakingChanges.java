package org.mcpttss.selfcheck;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mcpttss.engine.Event;
import org.mcpttss.engine.Timeline;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.replay.Recording;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Level;
import org.mcpttss.result.Packet;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.Verdict;
import org.mcpttss.table.MessageTable;
import org.mcpttss.table.Row;
import org.mcpttss.table.Template;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.Flow;
import org.mcpttss.testcase.Step;
import org.mcpttss.testcase.TestCase;

/** Tries to make each check of a case fail. */
final class BreakingChanges {
    private static final long LATE_MICROS = 1000;
    private static final Set<String> BACKGROUND =
            Set.of("REGISTER", "PUBLISH", "SUBSCRIBE", "OPTIONS", MessageTable.HTTP);

    private final TestCase testCase;
    private final Replays replays;
    private final Script script;
    private final Tally tally;
    private final Set<String> optional = new HashSet<>();

    BreakingChanges(TestCase testCase, Replays replays) {
        this.testCase = testCase;
        this.replays = replays;
        this.script = replays.script;
        this.tally = replays.tally;
    }

    void tryAll() {
        optionalSteps(testCase.all(), optional);
        for (Step step : testCase.steps()) {
            if (step instanceof Step.Expect expect && expect.forbidden()) {
                forbidden(expect);
            } else if (step instanceof Step.Expect expect) {
                if (!optional.contains(step.label())) {
                    absence(expect);
                }
                IntStream.range(0, expect.table().rows().size()).forEach(index -> row(expect, index));
            } else if (step instanceof Step.User user
                    && !user.mayBeAbsent()
                    && (!user.toNetwork() || !user.head().column().isEmpty())) {
                user(user);
            }
        }
    }

    private static void optionalSteps(Flow flow, Set<String> into) {
        if (flow instanceof Flow.Option option) {
            into.add(option.body().opener().label());
        }
        flow.parts().forEach(part -> optionalSteps(part, into));
    }

    /** Declares a check, and returns its key unless an earlier recording has already tripped it. */
    private Optional<String> open(Step step, String name, String description) {
        String key = step.label() + " " + name;
        tally.declare(key, "step " + step.label() + ", " + description);
        return tally.isTripped(key) ? Optional.empty() : Optional.of(key);
    }

    private void row(Step.Expect step, int index) {
        Row row = step.table().rows().get(index);
        String description = row.path() + " (" + row.level().word() + ": " + row.expectation(Values.NONE) + "; "
                + row.position().brief() + ")";
        Optional<String> key = open(step, "row " + index, description);
        Replays.Checked checked = replays.checked(step).orElse(null);
        Optional<List<String>> named = checked == null
                ? Optional.empty()
                : Template.resolve(row.matcher().operands(), checked);
        if (key.isEmpty() || checked == null) {
            return;
        }
        boolean applies = named.isPresent() && row.appliesTo(checked.message(), checked);
        // A default may be for messages of another case; the case's own row has no such excuse.
        if (applies
                || row.position()
                        .file()
                        .equals(testCase.file().source().position().file())) {
            tally.tried(key.get());
        }
        if (!applies) {
            return;
        }
        Predicate<Finding> own = finding -> finding.field().equals(row.path().toString())
                && finding.level() == row.level()
                && (finding.expected().equals(row.expectation(checked)) || isOnlyRow(step, row));
        if (replays.baseline.findings().stream()
                .anyMatch(own.and(finding -> finding.step().equals(step.label())))) {
            // The recorded client trips it as it is.
            tally.tripped(key.get());
            return;
        }
        int place = script.packetsOf(step.label()).get(0);
        List<Breaker.Change> changes = step.table().isRtp()
                ? Breaker.ofRtp(row, checked.message())
                : Breaker.of(row, checked.message(), named.orElseThrow(), siblings(step, row));
        for (Breaker.Change change : changes) {
            List<Recording.Moment> changed = script.replacing(place, List.of(script.carrying(place, change.bytes())));
            // Such a key does not fail the UE; it tells the branches apart, or the step's request from the background.
            boolean isKey = step.table().keys().contains(row.path()) && row.level() == Level.MUST;
            // Off-network, it may also make the message the repeat of an earlier one.
            if ((BACKGROUND.contains(step.table().method())
                            || (isKey && testCase.file().isOffNetwork()))
                    && replays.setsAside(change.bytes(), changed)) {
                if (isKey) {
                    tally.tripped(key.get());
                    continue;
                } else if (makesAnotherRequest(step, row)) {
                    continue;
                }
            }
            boolean picksBranch = isKey
                    && (replays.opensBranch(step)
                            || BACKGROUND.contains(step.table().method())
                            || testCase.file().isOffNetwork()
                            || (optional.contains(step.label()) && step.table().isFloor()));
            List<Finding> found = picksBranch ? List.of() : replays.brokenThere(step, changed);
            if (picksBranch ? replays.turnsAway(step, changed) : found.stream().anyMatch(own)) {
                tally.tripped(key.get());
            } else if (change.certain() && found.stream().noneMatch(finding -> covers(finding, row))) {
                tally.fault("step " + step.label() + ": " + row.path() + " " + change.what() + " goes unnoticed there ("
                        + row.position().brief() + ")");
            }
        }
    }

    /**
     * Why a change to a row that is no key may send the request to the background: it took the body away, and a key with
     * it, or its expiry of 0 made a sign-out. Another change must then trip the row.
     */
    private static boolean makesAnotherRequest(Step.Expect step, Row row) {
        return SipMessage.EXPIRY.contains(row.path().toString())
                || step.table().keys().stream()
                        .anyMatch(path -> PartType.named(path.head()).isPresent());
    }

    private static List<String> siblings(Step.Expect step, Row row) {
        return step.table().rows().stream()
                .filter(other -> other.path().equals(row.path()) && !other.equals(row))
                .flatMap(other -> other.matcher().operands().stream())
                .flatMap(value -> value.literal().stream())
                .toList();
    }

    private static boolean isOnlyRow(Step.Expect step, Row row) {
        return step.table().rows().stream()
                        .filter(other -> other.path().equals(row.path()) && other.level() == row.level())
                        .count()
                == 1;
    }

    /** A fault may show as one of the field around it, of the same field at a firmer level, or of the whole message. */
    private static boolean covers(Finding finding, Row row) {
        return finding.level().compareTo(row.level()) <= 0
                && (finding.field().equals(SipDecoder.MESSAGE)
                        || row.path().toString().startsWith(finding.field()));
    }

    private void absence(Step.Expect step) {
        Optional<String> key = open(step, "absence", "that " + step.table().title() + " comes in time");
        List<Integer> places = script.packetsOf(step.label());
        if (key.isEmpty() || places.isEmpty()) {
            return;
        }
        tally.tried(key.get());
        int place = places.get(0);
        List<Recording.Moment> dropped = script.without(place);
        long lastEvent =
                dropped.stream().mapToLong(Recording.Moment::micros).max().orElse(0);
        long start = Math.max(
                lastEvent,
                Objects.requireNonNullElse(replays.outcome(step.label()).startMicros(), 0L));
        long deadline =
                start + Timeline.micros(Objects.requireNonNullElse(step.timing().within(), replays.reply()));
        List<Recording.Moment> late =
                script.delaying(place, deadline + LATE_MICROS - script.at(place).micros());
        if (demand(step, "dropped", dropped, SipDecoder.MESSAGE)
                && demand(step, "sent late", late, SipDecoder.MESSAGE)
                && (step.timing().notBefore().isZero() || demand(step, "sent early", early(step, place), "order"))) {
            tally.tripped(key.get());
        }
    }

    /** The message of a timer just after its step opens. */
    private List<Recording.Moment> early(Step.Expect step, int place) {
        long opened = Objects.requireNonNullElse(replays.outcome(step.label()).startMicros(), 0L);
        return script.delaying(
                place, Math.min(0, opened + LATE_MICROS - script.at(place).micros()));
    }

    private boolean demand(Step step, String what, List<Recording.Moment> moments, String field) {
        boolean noticed = replays.broken(step, moments).stream()
                .anyMatch(finding -> finding.field().equals(field)
                        && finding.level() == step.head().level());
        if (!noticed) {
            String subject = step instanceof Step.Expect expect ? expect.table().title() + " " : "";
            tally.fault("step " + step.label() + ": " + subject + what + " goes unnoticed there");
        }
        return noticed;
    }

    private void user(Step.User step) {
        Optional<String> key =
                open(step, "reply", step.toNetwork() ? "the network's reply" : "the upper tester's reply");
        Optional<Integer> place = script.answerOf(step.label());
        if (key.isEmpty() || place.isEmpty() || replays.outcome(step.label()).verdict() != Verdict.PASS) {
            return;
        }
        tally.tried(key.get());
        String wrong = step.isCheck() ? (step.answer().equals("yes") ? "no" : "yes") : "not-offered";
        Recording.Moment reply = new Recording.Moment(
                script.at(place.get()).micros(), new Event.Answered(step.label(), wrong), step.label());
        if (demand(
                step,
                "the reply \"" + wrong + "\"",
                script.replacing(place.get(), List.of(reply)),
                step.toNetwork() ? "network" : "user")) {
            tally.tripped(key.get());
        }
    }

    /** The message is sent as the window opens, and again just before it closes. */
    private void forbidden(Step.Expect step) {
        Optional<String> key = open(step, "silence", "that no " + step.table().title() + " comes");
        StepResult outcome = replays.outcome(step.label());
        List<Long> times = outcome.startMicros() != null && outcome.endMicros() != null
                ? List.of(outcome.startMicros() + 1, outcome.endMicros() - 1)
                : replays.precedence.before(step.label()).stream()
                        .reduce((first, second) -> second)
                        .map(last -> replays.outcome(last.label()).endMicros())
                        .map(end -> List.of(end + 1))
                        .orElse(List.of());
        Optional<Packet> packet = new Forgery(testCase, replays).of(step);
        if (key.isEmpty() || times.isEmpty() || packet.isEmpty()) {
            return;
        }
        tally.tried(key.get());
        Event event = new Event.Traffic(packet.get(), false);
        if (times.stream()
                .allMatch(time -> demand(
                        step, "sent", script.plus(new Recording.Moment(time, event, null)), SipDecoder.MESSAGE))) {
            tally.tripped(key.get());
        }
    }
}
