package org.mcpttss.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.mcpttss.result.Packet;
import org.mcpttss.result.TraceEntry;

/** What happened in a case, in its true order. */
final class Trace {
    private final List<TraceEntry> entries = new ArrayList<>();
    private final Timeline timeline;
    private final BiConsumer<Integer, TraceEntry> observer;

    Trace(Timeline timeline, BiConsumer<Integer, TraceEntry> observer) {
        this.observer = observer;
        this.timeline = timeline;
    }

    /** Returns the entry's index. */
    int packet(TraceEntry.Kind kind, Packet packet, String summary, String note) {
        put(entries.size(), new TraceEntry(timeline.now(), kind, summary, null, note, packet, null));
        return entries.size() - 1;
    }

    void note(TraceEntry.Kind kind, @Nullable String step, String summary, String data) {
        put(entries.size(), new TraceEntry(timeline.now(), kind, summary, step, "", null, data));
    }

    void assign(int index, String step) {
        TraceEntry old = entries.get(index);
        put(index, new TraceEntry(old.micros(), old.kind(), old.summary(), step, "", old.packet(), old.data()));
    }

    void annotate(int index, String note) {
        TraceEntry old = entries.get(index);
        put(index, new TraceEntry(old.micros(), old.kind(), old.summary(), old.step(), note, old.packet(), old.data()));
    }

    List<TraceEntry> entries() {
        return List.copyOf(entries);
    }

    private void put(int index, TraceEntry entry) {
        if (index == entries.size()) {
            entries.add(entry);
        } else {
            entries.set(index, entry);
        }
        observer.accept(index, entry);
    }
}
