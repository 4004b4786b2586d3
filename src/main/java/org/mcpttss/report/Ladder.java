package org.mcpttss.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Packet;
import org.mcpttss.result.TraceEntry;

/** Chooses what is drawn of a trace: RTP is folded, and a flood loses its middle, but no message with a finding. */
final class Ladder {
    /** So many faults of a case are drawn, and as many warnings. */
    static final int FINDINGS_SHOWN = 50;

    private static final int FIRST_RUNGS = 200;
    private static final int LAST_RUNGS = 100;

    /**
     * One arrow or note.
     *
     * @param index of its first entry in the trace
     * @param count of the RTP packets that it stands for; otherwise 1
     * @param leftOutBefore how many entries before it are not drawn
     */
    record Rung(int index, TraceEntry entry, int count, long lastMicros, int leftOutBefore) {}

    private record Flow(Endpoint from, Endpoint to, String note) {}

    private Ladder() {}

    static List<Rung> of(CaseResult result) {
        Set<Integer> faulty = Stream.of(Words.faults(result), Words.warnings(result))
                .flatMap(findings -> findings.stream().limit(FINDINGS_SHOWN))
                .map(Finding::message)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<Rung> all = folded(result.trace(), faulty);
        List<Rung> kept = new ArrayList<>();
        int leftOut = 0;
        for (int i = 0; i < all.size(); i++) {
            Rung rung = all.get(i);
            if (i < FIRST_RUNGS || i >= all.size() - LAST_RUNGS || faulty.contains(rung.index())) {
                kept.add(new Rung(rung.index(), rung.entry(), rung.count(), rung.lastMicros(), leftOut));
                leftOut = 0;
            } else {
                leftOut += rung.count();
            }
        }
        return kept;
    }

    /** All that leaves a media port is traced as RTP, so RTCP is told by its packet type (RFC 5761 4). */
    static String protocol(Packet packet) {
        if (!packet.protocol().equals("rtp") || packet.bytes().length() < 2) {
            return packet.protocol();
        }
        int type = packet.bytes().toArray()[1] & 0xFF;
        return type >= 192 && type <= 223 ? "rtcp" : "rtp";
    }

    /** Speech flows both ways at once, so a run of RTP gives one rung for each direction. */
    static List<Rung> folded(List<TraceEntry> trace, Set<Integer> faulty) {
        List<Rung> rungs = new ArrayList<>();
        Map<Flow, Integer> open = new HashMap<>();
        for (int index = 0; index < trace.size(); index++) {
            TraceEntry entry = trace.get(index);
            Packet packet = entry.packet();
            Integer place = null;
            if (packet != null && protocol(packet).equals("rtp") && !faulty.contains(index)) {
                place = open.putIfAbsent(new Flow(packet.from(), packet.to(), entry.note()), rungs.size());
            } else if (!open.isEmpty()) {
                open = new HashMap<>();
            }
            if (place == null) {
                rungs.add(new Rung(index, entry, 1, entry.micros(), 0));
            } else {
                Rung first = rungs.get(place);
                rungs.set(place, new Rung(first.index(), first.entry(), first.count() + 1, entry.micros(), 0));
            }
        }
        return rungs;
    }
}
