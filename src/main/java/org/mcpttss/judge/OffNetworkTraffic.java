package org.mcpttss.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mcpttss.engine.CallJudge;
import org.mcpttss.engine.Event;
import org.mcpttss.engine.Setup;
import org.mcpttss.message.Message;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.monp.MonpType;
import org.mcpttss.profile.OffNetwork;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Packet;
import org.mcpttss.testcase.DefaultTables;

/** The part of a capture that an off-network client sent or heard. */
final class OffNetworkTraffic {
    private final OffNetwork link;
    private final Set<Integer> mediaPorts = new HashSet<>();

    OffNetworkTraffic(OffNetwork link) {
        this.link = link;
    }

    /** Takes the frames in their order, since MONP names the ports of the media. */
    Optional<Event.Traffic> of(Frame frame) {
        Packet packet = frame.packet();
        boolean fromUe = packet.from().host().equals(link.ue());
        if (!fromUe && !Set.of(link.ue(), link.group()).contains(packet.to().host())) {
            return Optional.empty();
        } else if (frame.kind() == Frame.Kind.MONP) {
            MonpDecoder.decode(packet.bytes()).root().all("sdp").stream()
                    .flatMap(sdp -> sdp.children().stream())
                    .flatMap(section -> section.first("port").stream())
                    .forEach(port -> mediaPorts.add(Integer.parseInt(port.value())));
            return Optional.of(new Event.Traffic(packet, !fromUe));
        } else if ((frame.kind() != Frame.Kind.FLOOR && frame.kind() != Frame.Kind.DATAGRAM)
                || !mediaPorts.contains(packet.to().port())) {
            return Optional.empty();
        }
        String protocol = frame.kind() == Frame.Kind.FLOOR ? "rtcp" : "rtp";
        return Optional.of(
                new Event.Traffic(new Packet(protocol, "udp", packet.from(), packet.to(), packet.bytes()), !fromUe));
    }

    /** Judges each call or alert alone. A probe goes with the call after it, and a floor message with the call before. */
    List<CaseResult> calls(List<Frame> frames, DefaultTables tables, Setup setup) {
        Map<String, List<Frame>> calls = new LinkedHashMap<>();
        List<Frame> probes = new ArrayList<>();
        List<Frame> current = new ArrayList<>();
        for (Frame frame : frames) {
            Packet packet = of(frame).map(Event.Traffic::packet).orElse(null);
            if (packet != null && frame.kind() == Frame.Kind.FLOOR) {
                current.add(frame);
            } else if (packet != null && frame.kind() == Frame.Kind.MONP) {
                Message message = MonpDecoder.decode(packet.bytes());
                String id = MonpDecoder.value(message, "call-id");
                if (MonpDecoder.type(message).equals(Optional.of(MonpType.GROUP_CALL_PROBE))) {
                    probes.add(frame);
                    continue;
                }
                List<Frame> call =
                        calls.computeIfAbsent(id + " " + MonpDecoder.value(message, "group"), key -> new ArrayList<>());
                if (MonpDecoder.type(message).equals(Optional.of(MonpType.GROUP_CALL_ANNOUNCEMENT))) {
                    call.addAll(probes);
                    probes.clear();
                }
                call.add(frame);
                current = id.isEmpty() ? current : call;
            }
        }
        calls.put("", probes);
        List<CaseResult> results = new ArrayList<>();
        calls.values().forEach(call -> call.sort(Comparator.comparingLong(Frame::micros)));
        for (List<Frame> call : Calls.inPieces(calls.values())) {
            CallJudge judge = new CallJudge(
                    tables,
                    setup,
                    true,
                    results.size() < Calls.KEPT_WHOLE,
                    call.get(0).time());
            call.forEach(frame -> judge.addOffNetwork(
                    frame.micros() - call.get(0).micros(),
                    frame.packet(),
                    frame.packet().from().host().equals(link.ue())));
            results.add(judge.result("off-network-call-" + (results.size() + 1)));
        }
        return results;
    }
}
