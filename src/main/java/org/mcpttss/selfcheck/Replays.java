package org.mcpttss.selfcheck;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.engine.Event;
import org.mcpttss.engine.Observer;
import org.mcpttss.engine.Setup;
import org.mcpttss.message.Message;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.profile.Profile;
import org.mcpttss.replay.Recording;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;
import org.mcpttss.result.StepResult;
import org.mcpttss.result.Verdict;
import org.mcpttss.table.Reference;
import org.mcpttss.table.Template;
import org.mcpttss.table.Values;
import org.mcpttss.testcase.Flow;
import org.mcpttss.testcase.Phase;
import org.mcpttss.testcase.Precedence;
import org.mcpttss.testcase.Step;
import org.mcpttss.testcase.TestCase;

/** Plays one recording of a case again and again. Its messages are decoded once. */
final class Replays {
    final Script script;
    final Precedence precedence;
    final CaseResult baseline;
    final Tally tally;
    private final Recording recording;
    private final TestCase judged;
    private final Setup setup;
    private final IdentityHashMap<Bytes, SipMessage> decoded = new IdentityHashMap<>();
    private final Map<String, Set<String>> choices = new HashMap<>();
    private final Map<String, Checked> checked = new HashMap<>();

    /** A step's message in the unchanged recording, and what its table could refer to then. */
    record Checked(Message message, Map<Reference, Optional<List<String>>> known) implements Values {
        @Override
        public Optional<List<String>> resolve(Reference reference) {
            return known.getOrDefault(reference, Optional.empty());
        }
    }

    Replays(TestCase judged, Setup setup, CaseResult live, Tally tally) {
        this.judged = judged;
        this.setup = setup;
        this.tally = tally;
        recording = Recording.of(live);
        precedence = new Precedence(judged.all());
        findChoices(judged.all());
        script = new Script(recording.moments(), precedence);
        script.traffic()
                .map(Event.Traffic::packet)
                .filter(packet -> packet.protocol().equals("sip"))
                .forEach(packet -> decoded.put(packet.bytes(), SipDecoder.decode(packet.bytes())));
        baseline = recording.play(judged, setup, this::decode, new Observer() {
            @Override
            public void checking(Step.Expect step, Message message, Values values) {
                Map<Reference, Optional<List<String>>> known = new HashMap<>();
                step.table().rows().stream()
                        .flatMap(row -> Stream.concat(Stream.of(row), row.guards().stream()))
                        .flatMap(row -> row.matcher().operands().stream())
                        .flatMap(template -> template.parts().stream())
                        .map(Template.Part::reference)
                        .filter(Objects::nonNull)
                        .forEach(reference -> known.put(reference, values.resolve(reference)));
                checked.putIfAbsent(step.label(), new Checked(message, known));
            }
        });
    }

    SipMessage decode(Bytes bytes) {
        SipMessage known = decoded.get(bytes);
        return known != null ? known : SipDecoder.decode(bytes);
    }

    Optional<Checked> checked(Step step) {
        return Optional.ofNullable(checked.get(step.label()));
    }

    StepResult outcome(String label) {
        return baseline.steps().stream()
                .filter(step -> step.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    Profile profile() {
        return setup.profile();
    }

    Duration reply() {
        return setup.reply();
    }

    /**
     * Returns the findings at a step, if they had the effect on the verdict that their levels call for; else none. The
     * first steps of a choice count as one, since a faulty message does not say which branch it meant.
     */
    List<Finding> broken(Step step, List<Recording.Moment> moments) {
        tally.replayed(false);
        CaseResult result = play(moments);
        Set<String> labels = choices.getOrDefault(step.label(), Set.of(step.label()));
        List<Finding> here = result.findings().stream()
                .filter(finding -> labels.contains(finding.step()))
                .toList();
        Verdict due = step.head().phase() == Phase.BODY ? Verdict.FAIL : Verdict.INCONC;
        boolean fails = here.stream().anyMatch(finding -> finding.level().fails(setup.strict()));
        boolean decided = result.verdict() == due && labels.contains(String.valueOf(result.step()));
        return fails == decided ? here : List.of();
    }

    /** The same for a change inside a message, which shows when its step ends: what comes later is not played. */
    List<Finding> brokenThere(Step step, List<Recording.Moment> moments) {
        long end = Objects.requireNonNullElse(outcome(step.label()).endMicros(), Long.MAX_VALUE);
        List<Recording.Moment> first =
                moments.stream().takeWhile(moment -> moment.micros() <= end).toList();
        if (step.head().phase() != Phase.BODY || first.size() == moments.size()) {
            return broken(step, moments);
        }
        List<Recording.Moment> cut = new ArrayList<>(first);
        cut.add(new Recording.Moment(end + 1, new Event.Stopped("The step is over."), null));
        return broken(step, cut);
    }

    boolean opensBranch(Step step) {
        return choices.containsKey(step.label());
    }

    /** Whether a change keeps a step from passing, by a fault or by leading to another branch. */
    boolean turnsAway(Step step, List<Recording.Moment> moments) {
        tally.replayed(false);
        return play(moments).steps().stream()
                .anyMatch(one -> one.label().equals(step.label()) && one.verdict() != Verdict.PASS);
    }

    /** Whether these bytes go to the background. A later request of the recording may then fill the step. */
    boolean setsAside(Bytes bytes, List<Recording.Moment> moments) {
        tally.replayed(false);
        return play(moments).trace().stream()
                .anyMatch(entry -> entry.step() == null
                        && entry.packet() != null
                        && entry.packet().bytes().equals(bytes));
    }

    private void findChoices(Flow flow) {
        if (flow instanceof Flow.Choice choice) {
            Set<String> openers = choice.parts().stream()
                    .map(branch -> branch.opener().label())
                    .collect(Collectors.toSet());
            openers.forEach(label -> choices.put(label, openers));
        }
        flow.parts().forEach(this::findChoices);
    }

    /** A legal change must leave the verdict and the findings as they were. */
    void legal(String what, List<Recording.Moment> moments) {
        tally.replayed(true);
        CaseResult result = play(moments);
        List<Finding> added = result.findings().stream()
                .filter(finding -> baseline.findings().stream()
                        .noneMatch(old ->
                                old.step().equals(finding.step()) && old.field().equals(finding.field())))
                .toList();
        if (result.verdict() != Verdict.PASS) {
            tally.fault(what + " is legal, but gives " + result.verdict() + " at step " + result.step() + ": "
                    + result.reason());
        } else if (!added.isEmpty()) {
            tally.fault(
                    what + " is legal, but gives a warning on " + added.get(0).field());
        }
    }

    CaseResult play(List<Recording.Moment> moments) {
        return recording.with(moments).tryOut(judged, setup, this::decode);
    }
}
