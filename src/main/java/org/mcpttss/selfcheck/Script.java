package org.mcpttss.selfcheck;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpttss.engine.Event;
import org.mcpttss.replay.Recording;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Packet;
import org.mcpttss.testcase.Precedence;

/** A recording as something to rearrange. A moment depends on another if the table puts its step after the other's. */
final class Script {
    private final List<Recording.Moment> moments;
    private final Precedence precedence;

    Script(List<Recording.Moment> moments, Precedence precedence) {
        this.moments = moments;
        this.precedence = precedence;
    }

    /** The places of a step's packets from the UE. */
    List<Integer> packetsOf(String step) {
        return IntStream.range(0, moments.size())
                .filter(i -> step.equals(moments.get(i).step())
                        && moments.get(i).event() instanceof Event.Traffic traffic
                        && !traffic.fromSs())
                .boxed()
                .toList();
    }

    Optional<Integer> answerOf(String step) {
        return IntStream.range(0, moments.size())
                .filter(i -> moments.get(i).event() instanceof Event.Answered answered
                        && answered.step().equals(step))
                .boxed()
                .findFirst();
    }

    Recording.Moment at(int place) {
        return moments.get(place);
    }

    Packet packet(int place) {
        return ((Event.Traffic) moments.get(place).event()).packet();
    }

    /** The moment of a place with other bytes. */
    Recording.Moment carrying(int place, Bytes bytes) {
        Packet old = packet(place);
        return new Recording.Moment(
                at(place).micros(),
                new Event.Traffic(new Packet(old.protocol(), old.transport(), old.from(), old.to(), bytes), false),
                at(place).step());
    }

    /** Copies of the message go too, since they would stand in for it. A floor message of another step may be the same. */
    List<Recording.Moment> replacing(int place, List<Recording.Moment> others) {
        Event old = at(place).event();
        List<Recording.Moment> changed = new ArrayList<>(moments.subList(0, place));
        changed.addAll(others);
        moments.subList(place + 1, moments.size()).stream()
                .filter(later -> later.step() != null || !later.event().equals(old))
                .forEach(changed::add);
        return changed;
    }

    List<Recording.Moment> plus(Recording.Moment extra) {
        return sorted(Stream.concat(moments.stream(), Stream.of(extra)));
    }

    /** Whether a moment could not have happened without that of a place. Traffic of no step is taken to follow from it. */
    private boolean follows(int other, int place) {
        String cause = requireNonNull(at(place).step());
        String step = at(other).step();
        return other >= place && (step == null || step.equals(cause) || precedence.precedes(cause, step));
    }

    /** What is left if the UE never sends the message of a place. */
    List<Recording.Moment> without(int place) {
        return IntStream.range(0, moments.size())
                .filter(i -> !follows(i, place))
                .mapToObj(moments::get)
                .toList();
    }

    /** The message of a place, and all that follows from it, this much later. */
    List<Recording.Moment> delaying(int place, long micros) {
        return sorted(IntStream.range(0, moments.size())
                .mapToObj(i -> follows(i, place) ? at(i).at(at(i).micros() + micros) : at(i)));
    }

    /** The message of a place just ahead of that of an earlier one. */
    List<Recording.Moment> overtaking(int place, int earlier) {
        List<Recording.Moment> changed = new ArrayList<>(moments);
        changed.add(earlier, changed.remove(place).at(at(earlier).micros()));
        return changed;
    }

    static List<Recording.Moment> sorted(Stream<Recording.Moment> moments) {
        return moments.sorted(Comparator.comparingLong(Recording.Moment::micros))
                .toList();
    }

    /** Everything that the SS sent or the UE sent, in order. */
    Stream<Event.Traffic> traffic() {
        return moments.stream()
                .map(Recording.Moment::event)
                .filter(Event.Traffic.class::isInstance)
                .map(Event.Traffic.class::cast);
    }
}
