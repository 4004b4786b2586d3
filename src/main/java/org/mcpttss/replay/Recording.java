package org.mcpttss.replay;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcpttss.engine.Engine;
import org.mcpttss.engine.Event;
import org.mcpttss.engine.Notes;
import org.mcpttss.engine.Observer;
import org.mcpttss.engine.Setup;
import org.mcpttss.engine.Timeline;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.testcase.TestCase;

/**
 * The events of one case.
 *
 * @param foreign whether it shows some other server, and nothing of the user
 * @param ending what is said if the case needs more than the events hold
 */
public record Recording(Instant started, List<Moment> moments, boolean foreign, Moment ending) {

    /**
     * An event and its time.
     *
     * @param step the step that it belonged to when it was recorded, if that is known
     */
    public record Moment(long micros, Event event, @Nullable String step) {
        public Moment at(long otherMicros) {
            return new Moment(otherMicros, event, step);
        }
    }

    /** That of a live run, with time going on after its end so that every timer can run out. */
    public static Recording of(CaseResult result) {
        List<Moment> moments = new ArrayList<>();
        for (TraceEntry entry : result.trace()) {
            Optional<Event> event = entry.packet() != null
                    ? Optional.of(new Event.Traffic(entry.packet(), entry.kind() == TraceEntry.Kind.TO_UE))
                    : Notes.readEvent(requireNonNull(entry.data()));
            event.ifPresent(one -> moments.add(new Moment(entry.micros(), one, entry.step())));
        }
        long longAfter =
                Timeline.micros(Duration.ofMillis(result.durationMillis()).plusMinutes(5));
        return new Recording(
                result.started(),
                moments,
                false,
                new Moment(longAfter, new Event.Stopped("The recording ends."), null));
    }

    public Recording with(List<Moment> others) {
        return new Recording(started, others, foreign, ending);
    }

    /**
     * Follows a case through these events.
     *
     * @param decoder such as {@code SipDecoder::decode}
     */
    public CaseResult play(TestCase testCase, Setup setup, Function<Bytes, SipMessage> decoder, Observer observer) {
        Timeline timeline = Timeline.virtual(started);
        return new Engine(testCase, setup, new RecordedPorts(this, timeline, decoder, !foreign), timeline, observer)
                .run();
    }

    /** The same for a result that nobody keeps: its trace has only the packets. */
    public CaseResult tryOut(TestCase testCase, Setup setup, Function<Bytes, SipMessage> decoder) {
        Timeline timeline = Timeline.virtual(started);
        return new Engine(testCase, setup, new RecordedPorts(this, timeline, decoder, false), timeline, Observer.NONE)
                .run();
    }
}
