package org.mcpttss.replay;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mcpttss.engine.Event;
import org.mcpttss.engine.Network;
import org.mcpttss.engine.Ports;
import org.mcpttss.engine.Timeline;
import org.mcpttss.engine.UserRequest;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Bytes;

/** Ports that deliver a recording and send nothing. */
final class RecordedPorts implements Ports {
    private final Recording recording;
    private final Timeline timeline;
    private final Function<Bytes, SipMessage> decoder;
    private final boolean noted;
    private Consumer<Event> events = event -> {};

    RecordedPorts(Recording recording, Timeline timeline, Function<Bytes, SipMessage> decoder, boolean noted) {
        this.noted = noted;
        this.recording = recording;
        this.timeline = timeline;
        this.decoder = decoder;
    }

    @Override
    public void open(Consumer<Event> engine) {
        events = engine;
        timeline.post(() -> play(recording.moments().iterator()));
    }

    /** One at a time, so that whatever the engine does at once comes before the next event of the same instant. */
    private void play(Iterator<Recording.Moment> rest) {
        boolean last = !rest.hasNext();
        Recording.Moment next = last ? recording.ending() : rest.next();
        timeline.at(next.micros(), () -> {
            events.accept(next.event());
            if (!last) {
                timeline.post(() -> play(rest));
            }
        });
    }

    @Override
    public Optional<Network> network() {
        return Optional.empty();
    }

    @Override
    public void ask(UserRequest request) {
        if (recording.foreign()) {
            timeline.post(() -> events.accept(new Event.Answered(request.step(), Event.Answered.UNSEEN)));
        }
    }

    @Override
    public boolean foreign() {
        return recording.foreign();
    }

    @Override
    public boolean noted() {
        return noted;
    }

    @Override
    public SipMessage decode(Bytes bytes) {
        return decoder.apply(bytes);
    }

    @Override
    public void close() {
        // Nothing was opened.
    }
}
